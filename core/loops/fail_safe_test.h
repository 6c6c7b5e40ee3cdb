#pragma once

#include "loops/check_order.h"

namespace dam {

/// Tests what the outputs of the order do when their master stops: drives them away from their safe
/// values, goes silent or stops feeding, and looks. Then it clears the trip, and puts everything
/// back. An output that cannot be tested is open, and says why.
Result<QList<CheckResult>> testLossOfMaster(ModuleClient &client, CheckOrder order,
                                            Operator &person);

/// Where an output is held for a test, in percent of span: where it is, if that is clearly not
/// `safe`, and otherwise as near as will do.
double positionAwayFrom(double safe, double present, const Gauge &gauge, double tolerance);

} // namespace dam
