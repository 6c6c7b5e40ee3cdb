#pragma once

#include <QByteArray>
#include <QString>

namespace dam {

enum class ByteNotation { Hex, Decimal };

struct ByteRun
{
    QByteArray bytes;
    /// What stands before them. The whole line, if there are none.
    QStringView lead;
};

/// The longest run of bytes in a line of a log, without the column of characters after it.
ByteRun longestRunIn(QStringView line, ByteNotation notation);

} // namespace dam
