#pragma once

#include "settings/commissioning.h"
#include "ui/models/list_model.h"
#include "ui/shared/session.h"

#include <QPointer>
#include <QTimer>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace dam::ui {

class Banner;
class BatchView;
class TableView;

/// Takes the planned modules in turn: waits for a new one, shows its plan, and writes that when the
/// user says so.
class CommissionPanel final : public QWidget
{
    Q_OBJECT

public:
    explicit CommissionPanel(Session &session);
    ~CommissionPanel() override;

    /// Makes it the next, unless another is being written.
    void choose(PlantModule *module);
    bool isClosed() const { return m_isClosed; }

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    enum class Step { Paused, Looking, Searching, Ready, Writing };

    QLayout *makeControls();
    void followPlant();
    void refresh();
    Text instruction() const;
    Result<Target> sparePlace() const;

    /// Ends what is going on. Its outcome is not waited for.
    void enter(Step step);
    /// `then` runs only if no other step has been entered meanwhile.
    template <typename Outcome>
    Completion<Outcome> inThisStep(void (CommissionPanel::*then)(const Outcome &));
    void goOn();
    void lookAfresh();
    void look();
    void showPlan(const Result<ModulePlan> &plan);
    void search();
    void takeFound(const Result<Target> &place);
    void write();
    void concludeWriting(const BatchOutcomes &outcomes);

    Session &m_session;
    Step m_step = Step::Paused;
    bool m_isClosed = false;
    std::stop_source m_stop;
    QTimer m_nextLook;
    QPointer<PlantModule> m_current;
    QList<QPointer<PlantModule>> m_done;
    std::optional<Target> m_found;
    ModulePlan m_plan;

    ListModel<QPointer<PlantModule>> *m_rows;
    TableView *m_list;
    QLabel *m_title;
    QLabel *m_instruction;
    QFormLayout *m_place;
    QComboBox *m_port;
    QLineEdit *m_host;
    QCheckBox *m_overwrite;
    QCheckBox *m_feed;
    BatchView *m_view;
    Banner *m_trouble;
    Banner *m_outcome;
    QPushButton *m_goOn = nullptr;
    QPushButton *m_pause = nullptr;
    QPushButton *m_search = nullptr;
    QPushButton *m_simulate = nullptr;
};

/// On the Bench page. With no module, it starts at the first in turn.
void showCommissioning(Session &session, PlantModule *module = nullptr);

} // namespace dam::ui
