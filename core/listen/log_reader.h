#pragma once

#include "listen/log_clock.h"
#include "listen/log_words.h"
#include "protocol/dialogue.h"

namespace dam {

/// What one line of a terminal's, a master's or an analyser's log holds.
struct LogLine
{
    /// As whoever wrote the log saw it.
    enum Mark { NoMark, Sent, Received };

    QByteArray bytes;
    TimePoint time;
    /// Also from a heading above it.
    Mark mark = NoMark;
    /// It has no mark, and words stand before its bytes, which may be mere numbers.
    bool isProse = false;
};

class LogReader
{
public:
    LogReader(ByteNotation notation, QDate day)
        : m_notation(notation)
        , m_clock(day)
    {
    }

    LogLine read(QString line);
    const QDateTime &origin() const { return m_clock.origin(); }

private:
    std::optional<QByteArray> takeRow(const QString &line);

    ByteNotation m_notation;
    LogClock m_clock;
    LogLine::Mark m_mark = LogLine::NoMark;
    QByteArray m_lastRow;
    qsizetype m_nextOffset = 0;
    bool m_repeatsRow = false;
};

/// One way to take a log. The one that explains the most bytes is used.
struct LogStyle
{
    ByteNotation notation = ByteNotation::Hex;
    /// With none, marks are passed over, as those of a sniffer must be.
    LogLine::Mark masterMark = LogLine::NoMark;
    bool takesProse = false;

    /// With no bytes for a line that is left out.
    Chunk chunkOf(const LogLine &line) const;
};

} // namespace dam
