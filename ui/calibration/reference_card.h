#pragma once

#include "calibration/procedure.h"
#include "ui/shared/session.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

/// Chooses, edits and tests the reference of a run.
class ReferenceCard final : public QWidget
{
    Q_OBJECT

public:
    ReferenceCard(Session &session, const PlantModule &module);

    /// The channel whose accuracy is shown, and whose signal a test reads.
    void showFor(const Channel &channel, const Range *range);
    /// Empty for none.
    QString chosenName() const { return chosen().name; }
    void choose(const QString &name);
    Result<> applyTo(Procedure &procedure) const;

signals:
    void chosenChanged();

private:
    Reference chosen() const;
    Reference inUse() const;
    void adoptRememberedFields();
    void edit(const Reference &reference);
    void removeChosen();
    void test();
    void showTestResult(const Result<Text> &answer);
    Text details() const;
    void refresh();

    Session &m_session;
    const bool m_isSimulated;
    const ReferenceStore m_store;
    QList<Reference> m_references;
    Text m_problem;
    const Range *m_range = nullptr;
    bool m_isOutput = false;
    QComboBox *m_choice = makeComboBox({Text::tr("None", "reference")});
    QLabel *m_details = makeParagraph();
    QLabel *m_testResult = makeParagraph();
    QPushButton *m_edit;
    QPushButton *m_remove;
    QPushButton *m_test;
};

} // namespace dam::ui
