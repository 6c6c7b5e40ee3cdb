#pragma once

#include "control/module_client.h"
#include "guide/operator.h"
#include "trial/trial_finding.h"

namespace dam {

/// Compares a channel's registers with a meter's reading or with a known signal. The channel's
/// range must have been read.
Result<TrialFinding> tryScale(ModuleClient &client, const Assumption &assumption,
                              const Channel &channel, Operator &person);

} // namespace dam
