#pragma once

#include "base/result.h"
#include "trend/history.h"

#include <functional>
#include <stop_token>

namespace dam {

/// The most that is held in memory.
constexpr qint64 recordingSizeLimit = qint64(512) * 1024 * 1024;

/// Reads a recording, also after a spreadsheet has saved it again. Columns of text are left out.
/// So is a last row that was cut off. `progress` is told the fraction done.
Result<History> readRecording(const QByteArray &bytes,
                              const std::function<void(double)> &progress = {},
                              const std::stop_token &stop = {});
/// A file over `sizeLimit` is read in parts, and must be as it was recorded.
Result<History> loadRecording(const QString &path, const std::function<void(double)> &progress = {},
                              const std::stop_token &stop = {},
                              qint64 sizeLimit = recordingSizeLimit);

} // namespace dam
