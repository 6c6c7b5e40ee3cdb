#pragma once

#include "settings/batch.h"
#include "ui/models/list_model.h"
#include "ui/shared/session.h"

#include <QWizard>

namespace dam::ui {

class Banner;
class ConnectionForm;
class BatchView;

/// Finds a factory-fresh module, shows what it will be given, and makes it take a dead one's place.
class ReplaceWizard final : public QWizard
{
    Q_OBJECT

public:
    ReplaceWizard(Session &session, PlantModule &dead, QWidget *parent);

    bool validateCurrentPage() override;

private:
    QWizardPage *appendPage(const Text &title, QLayout *content);
    void findFresh(const Completion<Result<>> &then);
    void showPlan(const ModulePlan &plan);
    void handOver();
    void concludeHandOver(const Result<Text> &left);
    /// Turns the page, or shows on it why not.
    void concludePage(const Result<> &outcome);

    Session &m_session;
    PlantModule &m_dead;
    ModulePlan m_plan;
    ConnectionForm *m_form = nullptr;
    BatchView *m_view;
    TextModel *m_written;
    QCheckBox *m_feed = makeCheckBox(Text::tr("Feed the watchdog from this program"));
    QLabel *m_result = makeParagraph();
    QList<Banner *> m_banners;
    bool m_isPageDone = false;
};

void replaceModule(QWidget *parent, Session &session, PlantModule &dead);

} // namespace dam::ui
