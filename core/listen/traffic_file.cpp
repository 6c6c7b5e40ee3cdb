#include "listen/traffic_file.h"

#include "base/files.h"
#include "base/json_node.h"
#include "base/stopwatch.h"
#include "base/text_encoding.h"
#include "listen/line_splitter.h"
#include "plant/plant_format.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace dam {

namespace {

constexpr qsizetype pageSize = qsizetype(64) * 1024;
// The rest of the limit is for the first line, which holds the modules.
constexpr size_t mostPages = 224;

Result<SavedLine> readTrafficHead(const QString &line, const Catalogue &catalogue,
                                  QDateTime &origin)
{
    const auto parsed = JsonNode::parseDocument(line.toUtf8(), u"traffic"_s, trafficFormat);
    if (!parsed)
        return parsed.error();
    const JsonNode &head = *parsed;
    head.allowOnly({"format", "kind", "started", "port", "host", "protocol", "sum_check", "baud",
                    "characters", "plant"});

    SavedLine traffic{.endpoint = Endpoint::serial(head["port"].optionalString())};
    if (const auto host = Endpoint::parseHost(head["host"].optionalString()))
        traffic.endpoint = *host;
    traffic.station.protocol = head["protocol"].oneOf(protocolNames);
    if (traffic.station.protocol == Protocol::Tcp)
        head["protocol"].fail(Text::tr("Modbus TCP cannot be overheard"));
    traffic.station.sumCheck = head["sum_check"].flag();
    const int baud = head["baud"].integer(SerialSettings::slowestBaud, SerialSettings::fastestBaud);
    traffic.station.serial = readSerialFormat(head["characters"], baud);
    origin = QDateTime::fromString(head["started"].string(), Qt::ISODateWithMs);
    if (!origin.isValid())
        head["started"].fail(Text::tr("expected a date and a time"));
    const QByteArray plant = QJsonDocument(head["plant"].value().toObject()).toJson();
    if (const auto read = storeIn(traffic.entries, readPlant(plant, catalogue)); !read)
        head["plant"].reject(read.error());
    return head.resultOf(traffic);
}

std::optional<Chunk> readChunkLine(QStringView line)
{
    constexpr double mostSeconds = 1e9;
    const qsizetype space = line.indexOf(u' ');
    bool isNumber = false;
    const double seconds = line.left(space).toDouble(&isNumber);
    const auto bytes =
        fromHexDigits(space < 0 ? QByteArray() : line.sliced(space).trimmed().toLatin1());
    const bool isTime = isNumber && seconds >= 0 && seconds < mostSeconds;
    if (!isTime || !bytes)
        return std::nullopt;
    return Chunk{*bytes, TimePoint() + toDuration(Seconds(seconds))};
}

class OwnTrafficReader final : public TrafficFormat
{
public:
    OwnTrafficReader(TrafficSink &sink, const Catalogue &catalogue,
                     std::function<Result<>(const SavedLine &)> openLine)
        : m_sink(sink)
        , m_catalogue(catalogue)
        , m_openLine(std::move(openLine))
    {
    }

    Result<> read(QByteArrayView bytes) override
    {
        m_lines.read(bytes, [this](const QString &line) { take(line.trimmed()); });
        return m_outcome;
    }

    Result<> flush() override
    {
        m_lines.flush([this](const QString &line) { take(line.trimmed()); });
        return m_outcome;
    }

private:
    void take(const QString &line)
    {
        ++m_lineNumber;
        if (line.isEmpty() || !m_outcome)
            return;
        // A copy may be cut off in its last line.
        if (m_badLine > 0)
            m_outcome =
                Error{Error::BadInput,
                      Text::tr("Line %1: %2")
                          .arg(m_badLine, Text::tr("It is not a time followed by hex bytes.")),
                      Text::tr("Correct it there, or use an earlier copy of the file.")};
        else if (!std::exchange(m_hasHead, true))
            m_outcome = takeHead(line);
        else if (const auto chunk = readChunkLine(line))
            m_sink.hear(*chunk);
        else
            m_badLine = m_lineNumber;
    }

    Result<> takeHead(const QString &line)
    {
        QDateTime origin;
        const auto head = readTrafficHead(line, m_catalogue, origin);
        if (!head)
            return head.error();
        m_sink.setOrigin(origin);
        return m_openLine(*head);
    }

    TrafficSink &m_sink;
    const Catalogue &m_catalogue;
    const std::function<Result<>(const SavedLine &)> m_openLine;
    LineSplitter m_lines{trafficSizeLimit};
    qint64 m_lineNumber = 0;
    qint64 m_badLine = 0;
    bool m_hasHead = false;
    Result<> m_outcome;
};

QString textOfStart(const QByteArray &start)
{
    return QString(QStringDecoder(unicodeEncodingOf(start)).decode(start)).trimmed();
}

} // namespace

Capture::Capture(QDateTime origin, TimePoint start)
    : m_origin(std::move(origin))
    , m_start(start)
{
}

void Capture::add(const Chunk &chunk)
{
    const QByteArray time =
        QByteArray::number(std::max(Seconds(chunk.time - m_start).count(), 0.0), 'f', 3);
    const QByteArray line = QByteArray(time + ' ' + chunk.bytes.toHex().toUpper()).trimmed() + '\n';
    if (m_pages.empty() || m_pages.back().size() + line.size() > pageSize) {
        if (m_pages.size() == mostPages)
            m_pages.pop_front();
        m_pages.emplace_back().reserve(pageSize);
    }
    m_pages.back() += line;
}

void Capture::clear()
{
    m_pages.clear();
}

QByteArray Capture::toFile(const Endpoint &endpoint, const Station &station,
                           const ModuleEntries &entries) const
{
    const QJsonObject head{{u"format"_s, trafficFormat},
                           {u"kind"_s, u"traffic"_s},
                           {u"started"_s, timestampOf(m_origin)},
                           {endpoint.isSerial() ? u"port"_s : u"host"_s, endpoint.toString()},
                           {u"protocol"_s, nameOf(protocolNames, station.protocol)},
                           {u"sum_check"_s, station.sumCheck},
                           {u"baud"_s, station.serial.baud},
                           {u"characters"_s, station.serial.format()},
                           {u"plant"_s, QJsonDocument::fromJson(plantToJson(entries)).object()}};
    QByteArray file = QJsonDocument(head).toJson(QJsonDocument::Compact) + '\n';
    for (const QByteArray &page : m_pages)
        file += page;
    return file;
}

bool looksLikeOwnFile(const QByteArray &start)
{
    const QString text = textOfStart(start);
    return text.startsWith(u'{') && text.contains(u"\"kind\"");
}

Result<std::unique_ptr<TrafficFormat>>
makeOwnTrafficReader(const QByteArray &start, TrafficSink &sink, const Catalogue &catalogue,
                     const std::function<Result<>(const SavedLine &)> &openLine)
{
    // Our other files are indented, so their first line says nothing.
    if (const auto whole = JsonNode::parse(textOfStart(start).toUtf8());
        whole && (*whole)["kind"].optionalString() != u"traffic") {
        return Error{Error::BadInput,
                     Text::tr("It is a “%1” file, not saved traffic.")
                         .arg((*whole)["kind"].optionalString()),
                     Text::tr("Choose a .damtraffic file, or a hex dump.")};
    }
    return std::unique_ptr<TrafficFormat>(
        std::make_unique<OwnTrafficReader>(sink, catalogue, openLine));
}

} // namespace dam
