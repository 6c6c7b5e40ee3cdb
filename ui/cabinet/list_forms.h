#pragma once

#include "io_list/list_import.h"

#include <QScrollArea>

class QComboBox;
class QGridLayout;

namespace dam::ui {

/// What each column of an I/O list holds.
class ColumnForm final : public QScrollArea
{
    Q_OBJECT

public:
    /// It edits `choices`, which must outlive it.
    explicit ColumnForm(ListChoices &choices);

    void showTable(const ListTable &table);

signals:
    void edited();

private:
    void assign(const QString &heading, int entry);

    ListChoices &m_choices;
    QStringList m_headings;
    ListColumns m_columns;
    QMap<qsizetype, QComboBox *> m_boxes;
};

/// The model, port and address of the new modules for which the list has none.
class ModuleForm final : public QScrollArea
{
    Q_OBJECT

public:
    ModuleForm(ListChoices &choices, const Catalogue &catalogue);

    void showModules(const QStringList &names);

signals:
    void edited();

private:
    /// With no name, it is the row for all of them.
    void addRow(QGridLayout *grid, int line, const QString &name);

    ListChoices &m_choices;
    const Catalogue &m_catalogue;
    QStringList m_names;
};

} // namespace dam::ui
