#pragma once

#include "protocol/dialogue.h"

#include <QDateTime>

namespace dam {

struct HexDump
{
    /// Of the first time stamp, from which the chunks' times count. Invalid if there is none.
    QDateTime origin;
    QList<Chunk> chunks;
};

/// Picks the bytes out of a serial terminal's log: of each line, the longest run of hex bytes. Time
/// stamps are kept; offsets, directions and columns of characters are passed over.
HexDump readHexDump(const QString &text, QDate day);

} // namespace dam
