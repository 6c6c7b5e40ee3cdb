#pragma once

#include "catalogue/model.h"

namespace dam {

constexpr int modelFormat = 3;
constexpr qint64 modelSizeLimit = qint64(256) * 1024;

/// An error names the place in the file. docs/adding-a-model.md describes the format.
Result<QList<Model>> readModels(const QByteArray &json);
/// From a definition that has no includes and no variants.
Result<Model> modelOf(const QJsonObject &definition);

} // namespace dam
