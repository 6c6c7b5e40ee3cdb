#pragma once

#include "calibration/trial_finding.h"
#include "calibration/witness.h"
#include "control/module_client.h"

namespace dam {

/// Writes what the assumption's glance sets, asks its question, and puts everything back.
Result<TrialFinding> takeGlance(ModuleClient &client, const Assumption &assumption,
                                Witness &witness);

} // namespace dam
