#pragma once

#include "plant/module_entry.h"

namespace dam {

/// One thing that differs between two states of a module's entry.
struct EntryChange
{
    QString module;
    /// For scripts: "ao0.tag", "ao0.range", "place", or "module" for a new or removed one.
    QString item;
    Text title;
    Text from;
    Text to;
};

/// `before` is null for a new module.
QList<EntryChange> changesBetween(const ModuleEntry *before, const ModuleEntry &after);

/// Of a whole plant. A module is known by its name, or failing that by its place.
QList<EntryChange> changesBetween(const ModuleEntries &before, const ModuleEntries &after);

/// In one line. Many values that replace none, as in a first backup, are only counted.
Text describeChanges(const QList<EntryChange> &changes);

} // namespace dam
