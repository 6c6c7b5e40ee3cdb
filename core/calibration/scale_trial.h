#pragma once

#include "calibration/trial_finding.h"
#include "calibration/witness.h"
#include "control/module_client.h"

namespace dam {

/// Compares a channel's registers with a meter's reading or with a known signal. The channel's
/// range must have been read.
Result<TrialFinding> tryScale(ModuleClient &client, const Assumption &assumption,
                              const Channel &channel, Witness &witness);

} // namespace dam
