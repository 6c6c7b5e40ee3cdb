#pragma once

#include "control/module_client.h"

namespace dam {

/// Fails if another module of the line has stored `there`, and will take it at its next power-up.
Result<> checkNotPromised(ModuleClient &client, const Station &there);

} // namespace dam
