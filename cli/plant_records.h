#pragma once

#include "cli/command.h"
#include "history/history_reader.h"
#include "plant/survey.h"

namespace dam::cli {

// What the commands on loops, history and reports all need of a plant.

/// Says so if the history is damaged, or cannot be kept beside the plant.
Result<HistoryEntries> readHistory(Invocation &call);

/// `read`, and after them the other modules that are named, as the plant file has them.
QList<Survey> withUnreadModules(Invocation &call, QList<Survey> read);

/// Every module that is named. Those that can be are read.
Result<QList<Survey>> surveyPlant(Invocation &call);

/// Fails unless a plant file or the demo is named.
Result<Naming> plantNaming(Invocation &call);

} // namespace dam::cli
