#pragma once

#include "control/module_client.h"
#include "guide/operator.h"
#include "trial/trial_finding.h"

namespace dam {

/// Writes what the assumption's glance sets, asks its question, and puts everything back.
Result<TrialFinding> runVisualCheck(ModuleClient &client, const Assumption &assumption,
                                    Operator &person);

} // namespace dam
