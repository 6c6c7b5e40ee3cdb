#pragma once

#include "control/write_plan.h"
#include "history/change_log.h"
#include "plant/workspace.h"

namespace dam {

/// The module of the plant that the change was made to. Fails for a change that did not happen.
Result<qsizetype> indexOfChanged(const LoggedChange &change, const ModuleEntries &plant,
                                 const Workspace &workspace);

/// Plans to write the value that the change replaced. Fails if the point has changed again since.
/// Writes nothing.
Result<WritePlan> planReversal(ModuleClient &client, const LoggedChange &change);

/// Carries out `shown` if all is still as it was then, and says in the history what it takes back.
Result<> revert(Workspace &workspace, ModuleClient &client, const LoggedChange &change,
                const WritePlan &shown, const QString &reason);

} // namespace dam
