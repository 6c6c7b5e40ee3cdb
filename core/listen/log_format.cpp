#include "listen/log_format.h"

namespace dam {

namespace {

constexpr qsizetype longestLogLine = 16384;
constexpr qsizetype bareChunkSize = 2048;

class LogFormat final : public TrafficFormat
{
public:
    LogFormat(TrafficSink &sink, const LogStyle &style, QDate day)
        : m_sink(sink)
        , m_style(style)
        , m_reader(style.notation, day)
    {
    }

    Result<> read(QByteArrayView bytes) override
    {
        m_lines.read(bytes, [this](const QString &line) { take(line); });
        return {};
    }

    Result<> flush() override
    {
        m_lines.flush([this](const QString &line) { take(line); });
        return {};
    }

private:
    void take(const QString &line)
    {
        const bool hadOrigin = m_reader.origin().isValid();
        const Chunk chunk = m_style.chunkOf(m_reader.read(line));
        if (!hadOrigin && m_reader.origin().isValid())
            m_sink.setOrigin(m_reader.origin());
        if (!chunk.bytes.isEmpty())
            m_sink.hear(chunk);
    }

    TrafficSink &m_sink;
    const LogStyle m_style;
    LineSplitter m_lines{longestLogLine};
    LogReader m_reader;
};

class BareFormat final : public TrafficFormat
{
public:
    explicit BareFormat(TrafficSink &sink)
        : m_sink(sink)
    {
    }

    Result<> read(QByteArrayView bytes) override
    {
        for (qsizetype at = 0; at < bytes.size(); at += bareChunkSize)
            m_sink.hear(
                {bytes.sliced(at, std::min(bareChunkSize, bytes.size() - at)).toByteArray()});
        return {};
    }

private:
    TrafficSink &m_sink;
};

QList<LogLine> firstLinesOf(const QByteArray &start, ByteNotation notation)
{
    QList<LogLine> lines;
    qsizetype size = 0;
    LogReader reader(notation, {});
    const auto take = [&](const QString &text) {
        if (size >= bytesForRecognition)
            return;
        if (const LogLine line = reader.read(text); !line.bytes.isEmpty()) {
            lines.append(line);
            size += line.bytes.size();
        }
    };
    LineSplitter splitter(longestLogLine);
    splitter.read(start, take);
    splitter.flush(take);
    return lines;
}

/// The likeliest first.
QList<LogStyle> stylesFor(const QList<LogLine> &lines, ByteNotation notation)
{
    QList<LogStyle> styles;
    // A sniffer marks all as received.
    if (std::ranges::count(lines, LogLine::Sent, &LogLine::mark) > 0)
        styles = {{notation, LogLine::Sent}, {notation, LogLine::Received}};
    styles.append({notation});
    if (std::ranges::any_of(lines, &LogLine::isProse))
        styles.append({notation, LogLine::NoMark, true});
    return styles;
}

QList<Chunk> chunksOf(const QList<LogLine> &lines, const LogStyle &style)
{
    QList<Chunk> chunks;
    for (const LogLine &line : lines) {
        if (const Chunk chunk = style.chunkOf(line); !chunk.bytes.isEmpty())
            chunks.append(chunk);
    }
    return chunks;
}

Text kindOfOtherFile(const QByteArray &start)
{
    if (start.startsWith("\x1F\x8B") || start.startsWith("\x28\xB5\x2F\xFD")
        || start.startsWith("\x04\x22\x4D\x18") || start.startsWith("7z\xBC")
        || start.startsWith("Rar!"))
        return Text::tr("It is compressed.");
    if (start.startsWith("PK\x03\x04"))
        return Text::tr("It is a ZIP archive or a workbook.");
    if (start.startsWith("%PDF") || start.startsWith("\x89PNG") || start.startsWith("\xFF\xD8\xFF"))
        return Text::tr("It is a PDF or a picture.");
    if (start.startsWith("GMBU") || start.startsWith("snoop") || start.startsWith("XCP"))
        return Text::tr("It is a capture in another analyser's format.");
    return {};
}

} // namespace

Result<LogGuess> LogGuess::of(const QByteArray &start, const LineHints &hints)
{
    if (const Text kind = kindOfOtherFile(start); !kind.isEmpty())
        return Error{Error::BadInput, kind,
                     Text::tr("Unpack it, or have Wireshark save the capture as pcapng.")};

    std::optional<LogGuess> best;
    QList<QList<Chunk>> tried;
    const auto consider = [&](const std::optional<LogStyle> &style, const QList<Chunk> &chunks) {
        tried.append(chunks);
        const auto reading = recogniseSaved(chunks, hints);
        if (reading && (!best || reading->isBetterThan(best->recognition)))
            best = {style, *reading};
    };
    for (const ByteNotation notation : {ByteNotation::Hex, ByteNotation::Decimal}) {
        const QList<LogLine> lines = firstLinesOf(start, notation);
        for (const LogStyle &style : stylesFor(lines, notation))
            consider(style, chunksOf(lines, style));
    }
    // The characters of a dump of a text protocol are frames too, but only by halves.
    if (!best || !best->recognition.isSure())
        consider(std::nullopt, {{start.left(bytesForRecognition)}});
    if (best)
        return *best;

    for (const QList<Chunk> &chunks : std::as_const(tried)) {
        if (const auto address = loneReplierIn(bytesOf(chunks)))
            return onlyRepliesError(*address);
    }
    return noRequestError();
}

std::unique_ptr<TrafficFormat> LogGuess::makeReader(TrafficSink &sink, QDate day) const
{
    if (style)
        return std::make_unique<LogFormat>(sink, *style, day);
    return std::make_unique<BareFormat>(sink);
}

} // namespace dam
