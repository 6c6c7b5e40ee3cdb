#pragma once

#include "io_list/list_table.h"
#include "plant/entry_changes.h"
#include "plant/plant.h"

namespace dam {

struct LeftOutRow
{
    qint64 line = 0;
    Text reason;
};

/// What an I/O list would make of a plant.
struct ListImport
{
    /// What must be said before it can be taken. Rows that wait for an answer change nothing.
    struct Questions
    {
        /// Those that look like an I/O list, if there are several.
        QStringList sheets;
        bool firstChannel = false;
        QStringList failWords;
        /// The new modules that lack one.
        QStringList models;
        QStringList ports;
    };

    ModuleEntries before;
    /// Those of `before`, in their order, and then the new ones, which are planned.
    ModuleEntries entries;
    QList<EntryChange> changes;
    QList<LeftOutRow> leftOut;
    QStringList unusedColumns;
    QList<Text> notes;
    Questions open;
    /// The first channel and the failure words, answered or not.
    Questions all;
    /// The new modules for which the list itself lacks a model, port or address.
    QStringList incompleteModules;
    /// As they were used, and are to be remembered.
    ListChoices choices;

    /// Fails for the first open question, and says how to answer it.
    Result<> checkSettled() const;
    void rememberIn(PlantFile &file) const;
};

/// Reads the list. Where it is a revision of the one that `earlier` was said of, that fills in
/// what `choices` leaves open.
Result<ListTable> readListTable(const QByteArray &bytes, ListChoices &choices,
                                const ListChoices &earlier);

/// An empty cell changes nothing. `ports` has this computer's names for the list's ports.
Result<ListImport> planImport(const ListTable &table, const ListChoices &choices,
                              const ModuleEntries &plant, const Catalogue &catalogue,
                              const PortNames &ports = {});

/// Writes to no module.
Result<> applyImport(Plant &plant, const ListImport &import);

} // namespace dam
