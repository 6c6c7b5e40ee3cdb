#pragma once

#include "loops/check_order.h"

namespace dam {

/// Tests the emergency input of each output of the order, which a person switches. The output is
/// driven away from its emergency value first, and put back afterwards.
Result<QList<CheckResult>> testEmergencyInputs(ModuleClient &client, CheckOrder order,
                                               Operator &person);

} // namespace dam
