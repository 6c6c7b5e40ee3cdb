#pragma once

#include <QStringList>

namespace dam {

// CSV that Chinese and English Excel both open correctly, the same in every locale.

/// Without it, Chinese Excel takes the file for GBK.
constexpr QByteArrayView byteOrderMark = "\xEF\xBB\xBF";

/// One line. A cell that a spreadsheet would run as a formula gets an apostrophe in front.
QByteArray csvLine(const QStringList &cells, QChar separator = u',');
/// A cell of csvLine() as it was given.
QString withoutFormulaGuard(const QString &cell);

} // namespace dam
