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
double readDeadband(Arguments &arguments);
/// What --model and --range say of every module.
ModuleEntry readPresumed(Invocation &call);

/// With --module, it puts that module's address in `addresses`.
Result<QList<AudibleLine>> linesToHear(Invocation &call, QList<int> &addresses);

} // namespace dam::cli
