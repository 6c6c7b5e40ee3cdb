#pragma once

#include "loops/check_order.h"

namespace dam {

/// Checks the one loop of the order from end to end: an output at 0, 50 and 100 %, or on and off,
/// and an input likewise with what a person applies. An output is put back. A check that does not
/// get to its end records nothing.
Result<CheckResult> checkLoop(ModuleClient &client, CheckOrder order, Operator &person);

/// The one with this tag, in any letter case.
Result<CheckItem> loopTagged(const CheckItems &loops, const QString &tag);

/// Fails while a trip or an emergency input holds the output.
Result<> checkFollowsSetpoint(ModuleClient &client, const Channel &output);

} // namespace dam
