#pragma once

#include "plant/module_entry.h"

namespace dam {

constexpr int plantFormat = 4;
constexpr qint64 plantSizeLimit = qint64(16) * 1024 * 1024;
constexpr int mostModules = 5000;

/// Indented, with sorted keys, so that a diff shows only what changed.
QByteArray plantToJson(const ModuleEntries &entries, const QJsonObject &listChoices = {});
/// An error names the place in the file. docs/formats.md describes the format. A module whose
/// model the catalogue lacks is kept as it is.
Result<ModuleEntries> readPlant(const QByteArray &json, const Catalogue &catalogue);

/// What the user has said of the I/O list that was imported last. Empty if nothing.
QJsonObject listChoicesIn(const QByteArray &json);

} // namespace dam
