#include "listen/log_reader.h"

#include <QRegularExpression>

namespace dam {

namespace {

constexpr qsizetype bytesInDumpRow = 16;
// A star in a damaged dump must not stand for gigabytes.
constexpr qsizetype mostRepeatedBytes = 4096;

LogLine::Mark markIn(const QString &lead)
{
    static const QRegularExpression marks(
        uR"((?<![a-z])(?:(txd?|send|sent|write|written|wrote|out|request|query)|rxd?|recv|received?|read|in|response|reply)(?![a-z]))"
        uR"(|(>>|->|=>|→|发|^> )|<<|<-|<=|←|收|^< )"_s,
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = marks.match(lead);
    if (!match.hasMatch())
        return LogLine::NoMark;
    return match.lastCapturedIndex() > 0 ? LogLine::Sent : LogLine::Received;
}

bool hasWords(const QString &lead)
{
    static const QRegularExpression word(uR"([g-yG-Y][a-zA-Z]|[a-zA-Z][g-wG-W]|\p{Han})"_s);
    return word.match(lead).hasMatch();
}

} // namespace

LogLine LogReader::read(QString line)
{
    static const QRegularExpression counts(
        uR"(\b(?:len|length|size|from|to)=\d+|(?<![\w])\d+ ?(?:bytes?\b|字节))"_s);
    line = line.trimmed();
    m_clock.read(line);
    if (const auto row = takeRow(line))
        return {*row, m_clock.now(), m_mark};

    line.replace(counts, u" z "_s);
    const ByteRun run = longestRunIn(line, m_notation);
    const QString lead = run.lead.toString();
    const LogLine::Mark mark = markIn(lead);
    const bool isProse = mark == LogLine::NoMark && hasWords(lead);
    if (mark != LogLine::NoMark || (isProse && !run.bytes.isEmpty()))
        m_mark = mark;
    return {run.bytes, m_clock.now(), m_mark, isProse};
}

/// For a row of hexdump, od or xxd: an offset, up to sixteen bytes, and their characters.
std::optional<QByteArray> LogReader::takeRow(const QString &line)
{
    static const QRegularExpression row(
        uR"(^([0-9a-fA-F]{4,8})(?:h?: ((?: ?(?:[0-9a-fA-F]{2}){1,8}(?= |$))+)|  ([0-9a-fA-F ]+)\|)"
        uR"(|(?<=^.{7})((?: [0-9a-f]{4}){1,8})$|$))"_s);
    if (line == u"*") {
        m_repeatsRow = true;
        return QByteArray();
    }
    const QRegularExpressionMatch match = row.match(line);
    if (!match.hasMatch() || (match.lastCapturedIndex() == 1 && m_lastRow.isEmpty()))
        return std::nullopt;

    const qsizetype offset = match.capturedView(1).toInt(nullptr, 16);
    QByteArray bytes;
    if (const qsizetype missing = offset - m_nextOffset;
        m_repeatsRow && missing < mostRepeatedBytes)
        bytes = m_lastRow.repeated(missing / bytesInDumpRow);
    m_repeatsRow = false;
    m_lastRow = QByteArray::fromHex(match.captured(match.lastCapturedIndex()).toLatin1());
    if (match.lastCapturedIndex() == 1)
        m_lastRow.clear();
    // Without options, hexdump and od show words with the low byte last.
    for (qsizetype i = 0; match.hasCaptured(4) && i < m_lastRow.size(); i += 2)
        std::swap(m_lastRow[i], m_lastRow[i + 1]);
    m_nextOffset = offset + m_lastRow.size();
    return bytes + m_lastRow;
}

Chunk LogStyle::chunkOf(const LogLine &line) const
{
    constexpr qsizetype shortestFrame = 4;
    if (masterMark == LogLine::NoMark) {
        const bool isNumber = line.isProse && line.bytes.size() < shortestFrame && !takesProse;
        return {isNumber ? QByteArray() : line.bytes, line.time};
    }
    if (line.mark == LogLine::NoMark)
        return {};
    return {line.bytes, line.time, line.mark == masterMark ? Sender::Master : Sender::Module};
}

} // namespace dam
