#pragma once

#include "cli/command.h"
#include "listen/traffic_file.h"

namespace dam::cli {

// What `listen` is told of lines and modules.

struct AudibleLine
{
    /// Stands for each address that has no entry.
    ModuleEntry unknown;
    ModuleEntries entries;
    LineHints hints;
};

LineHints readHints(Arguments &arguments);
/// What --model and --range say of every module.
ModuleEntry readPresumed(Invocation &call);

// With --module, these two put its address in `addresses`.
Result<QList<AudibleLine>> linesToHear(Invocation &call, QList<int> &addresses);
Result<ModuleEntries> entriesForFile(Invocation &call, const SavedTraffic &traffic,
                                     QList<int> &addresses);

} // namespace dam::cli
