#pragma once

#include "guide/operator.h"
#include "plant/plant_module.h"

namespace dam {

struct TrialOrder
{
    const Assumption *assumption = nullptr;
    /// For a scale. With none, the first that is in a range in doubt.
    const Channel *channel = nullptr;
    /// A simulated module settles nothing, so nothing is kept.
    bool isRehearsal = false;

    /// By their names. The channel's may be empty.
    static Result<TrialOrder> of(const PlantModule &module, const QString &id,
                                 const QString &channelName);
};

struct TrialOutcome
{
    TrialResult::Verdict verdict = TrialResult::Differs;
    Text evidence;
    Text conclusion;
    /// The module's model from now on: a new one if a correction was saved.
    const Model *model = nullptr;
};

/// The channels on which a scale can be tried, once they are in a range in doubt.
QList<const Channel *> channelsToTry(const Model &model, const Assumption &assumption);

/// Asks before it drives anything, and puts back what it has changed. Keeps the result, and saves a
/// correction if the person accepts it.
Result<TrialOutcome> runTrial(Catalogue &catalogue, ModuleClient &client, const TrialOrder &order,
                              Operator &person);

/// "Confirmed on 2027-03-31", or "Assumed".
Text describeStanding(const std::optional<TrialResult> &result);

} // namespace dam
