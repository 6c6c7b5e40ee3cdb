#pragma once

#include "ui/loops/check_panel.h"

class QCheckBox;
class QDoubleSpinBox;
class QLayout;
class QLineEdit;
class QTabWidget;

namespace dam::ui {

class Banner;
class CheckList;
class PunchView;

/// Proves the plant's loops and safe states, one after another, from the keyboard: Enter starts a
/// check, confirms each reading, and starts the next.
class LoopsPage final : public QWidget
{
    Q_OBJECT

public:
    explicit LoopsPage(Session &session);

signals:
    /// A check asks for attention.
    void wanted();

protected:
    void showEvent(QShowEvent *event) override;

private:
    /// The checks of one kind on one module.
    struct Turn
    {
        ModuleId module = 0;
        CheckKind kind = CheckKind::Loop;
        QStringList channels;
    };

    void build();
    QLayout *makeOptions();
    void refresh();
    CheckOptions options() const;
    void start(CheckList *list, const CheckItems &items);
    void startNextTurn();
    void endTurn(const CheckPanel::Outcome &outcome);
    void showResults();
    void saveNote();
    void moveOn();

    Session &m_session;
    CheckBook m_book;
    qint64 m_revision = -1;

    QTabWidget *m_tabs = nullptr;
    CheckList *m_loops = nullptr;
    CheckList *m_safeStates = nullptr;
    PunchView *m_punch = nullptr;
    Banner *m_notice = nullptr;
    Banner *m_result = nullptr;
    QLineEdit *m_note = nullptr;
    QLineEdit *m_checker = nullptr;
    QDoubleSpinBox *m_tolerance = nullptr;
    QCheckBox *m_witness = nullptr;

    /// The list whose checks are running, or null.
    CheckList *m_running = nullptr;
    QList<Turn> m_turns;
    QList<CheckResult> m_results;
    QList<Error> m_errors;
};

} // namespace dam::ui
