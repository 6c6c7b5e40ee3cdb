#pragma once

#include "base/json_node.h"
#include "catalogue/model.h"

namespace dam {

/// A model file's "assumptions". For when the model has all its points.
void readAssumptions(const JsonNode &list, Model &model);

} // namespace dam
