#pragma once

#include "base/result.h"

#include <functional>

namespace dam {

// Files that only grow, a line at a time, and that several programs may write at once.

/// `lines` must end in a line break. The folder is made if need be.
Result<> appendLines(const QString &path, QByteArray lines);

/// Fails if appendLines() would. It writes nothing.
Result<> checkAppendable(const QString &path);

/// Passes each line from byte `offset` on to `take`, which says whether it is sound, and moves
/// `offset` past them. Returns how many are not. A missing file has no lines.
Result<qint64> readLines(const QString &path, qint64 &offset,
                         const std::function<bool(const QByteArray &line)> &take);

} // namespace dam
