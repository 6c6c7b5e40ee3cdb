#pragma once

#include "plant/module_entry.h"
#include "table/sheet.h"

namespace dam {

/// A row for each channel, from which an import makes the same plant. Fails if two modules have one
/// name.
Result<Sheet> ioListOf(const ModuleEntries &plant);
/// Only the headings that an import understands.
Sheet ioListTemplate();

} // namespace dam
