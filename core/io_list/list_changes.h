#pragma once

#include "plant/module_entry.h"

namespace dam {

/// One thing that an import changes in the plant.
struct ListChange
{
    QString module;
    /// For scripts: "ao0.tag", "ao0.range", "place", or "module" for a new one.
    QString item;
    Text title;
    Text from;
    Text to;
};

/// `before` is null for a new module.
QList<ListChange> changesBetween(const ModuleEntry *before, const ModuleEntry &after);

} // namespace dam
