#pragma once

#include "catalogue/model.h"
#include "trial/trial_finding.h"

namespace dam {

// The ways in which modules are known to differ from a channel's scale.

/// The assumptions that a measurement of the channel in this range settles.
QList<const Assumption *> assumptionsOnScale(const Model &model, const Channel &channel,
                                             const Range &range);

/// Empty for a channel whose value is one word.
std::optional<Correction> otherWordOrder(const Model &model, const Assumption &assumption,
                                         const Channel &channel);

/// That one, the other code for a live zero, the other width of the codes and another top end, as
/// far as they apply.
QList<Correction> scaleVariantsOf(const Model &model, const Assumption &assumption,
                                  const Channel &channel, const Range &range);

} // namespace dam
