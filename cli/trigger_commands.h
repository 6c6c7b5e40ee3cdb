#pragma once

#include "cli/command.h"
#include "trigger/trigger_watch.h"

namespace dam::cli {

Option triggerOption();
/// Each must be able to fire on one of `entries`, if those are known.
Triggers readTriggers(Arguments &arguments, const std::optional<ModuleEntries> &entries);
void printIncident(const Event &event);
QList<Command> triggerCommands();

} // namespace dam::cli
