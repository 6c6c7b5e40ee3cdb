#pragma once

#include "control/module_client.h"

namespace dam {

/// Whether the module is one that `damctl simulate` serves. Those give their identity as real ones
/// do, but also have a mark in some coils that no manual uses.
Result<bool> isServedBySimulator(ModuleClient &client);

} // namespace dam
