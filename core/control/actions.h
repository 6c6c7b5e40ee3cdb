#pragma once

#include "control/module_client.h"

namespace dam {

/// Sends the action's write once. Nothing can read it back, so the change log has it as
/// unconfirmed.
Result<> carryOutAction(ModuleClient &client, const Action &action);

} // namespace dam
