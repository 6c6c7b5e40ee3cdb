#pragma once

#include "base/json_node.h"
#include "catalogue/model.h"

namespace dam {

constexpr int mostChannels = 128;

/// A model file's "channels", with their points and actions.
void readChannels(const JsonNode &groups, int format, Model &model);
/// What ties their points to others. For when the model has all its points.
void linkChannels(const JsonNode &groups, Model &model);

} // namespace dam
