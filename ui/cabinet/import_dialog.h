#pragma once

#include "io_list/list_import.h"
#include "ui/models/list_model.h"
#include "ui/shared/session.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QFormLayout;
class QPushButton;
class QTabWidget;

namespace dam::ui {

class Banner;
class ColumnForm;
class ModuleForm;
class TableView;

/// Shows what an I/O list would change, and asks what the list leaves open.
class ImportDialog final : public QDialog
{
    Q_OBJECT

public:
    /// `table` has been read from `bytes` with `choices`.
    ImportDialog(QWidget *parent, Session &session, QByteArray bytes, ListTable table,
                 ListChoices choices);

    bool hasAddedModules() const { return m_hasAddedModules; }
    void accept() override;

private:
    void askForSheet();
    void askForFirstChannel();
    void askForMeaningOf(const QString &word);
    void readSheet(const QString &name);
    void replan();
    void showImport(const ListImport &import);

    Session &m_session;
    const QByteArray m_bytes;
    ListTable m_table;
    ListChoices m_choices;
    std::optional<ListImport> m_import;
    bool m_hasAddedModules = false;
    QTimer m_typing;

    QFormLayout *m_questions;
    QComboBox *m_firstChannel = nullptr;
    QMap<QString, QComboBox *> m_meanings;
    QTabWidget *m_tabs;
    ListModel<EntryChange> *m_changes;
    TableView *m_changeView;
    ListModel<LeftOutRow> *m_leftOut;
    TableView *m_leftOutView;
    ColumnForm *m_columns;
    ModuleForm *m_modules;
    Banner *m_banner;
    QPushButton *m_accept;
};

} // namespace dam::ui
