#pragma once

#include "base/json_node.h"
#include "catalogue/model.h"

namespace dam {

/// Where in a model file a point stands.
struct PointContext
{
    int format = 1;
    /// Null for a point of the whole module.
    const Channel *channel = nullptr;
    /// From one channel's place to the next's. With 0, it is the point's own size.
    int stride = 0;
};

Point readPoint(const JsonNode &node, const QString &key, const PointContext &context);
/// For an analog value that has no range: the point as a plain number.
Point readNumberFormat(const JsonNode &node);
Encoding readEncoding(const JsonNode &node);
Action readAction(const JsonNode &node, const QString &key, const PointContext &context);

} // namespace dam
