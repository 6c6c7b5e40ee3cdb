#include "listen/traffic_file.h"

#include "base/files.h"
#include "base/json_node.h"
#include "base/stopwatch.h"
#include "base/text_encoding.h"
#include "listen/hex_dump.h"
#include "plant/plant_format.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace dam {

namespace {

constexpr qsizetype pageSize = qsizetype(64) * 1024;
// The rest of the limit is for the first line, which holds the modules.
constexpr size_t mostPages = 224;
constexpr qsizetype bareChunkSize = 2048;

Result<SavedTraffic> readTrafficHead(const QString &line, const Catalogue &catalogue)
{
    const auto parsed = JsonNode::parseDocument(line.toUtf8(), u"traffic"_s, trafficFormat);
    if (!parsed)
        return parsed.error();
    const JsonNode &head = *parsed;
    head.allowOnly({"format", "kind", "started", "port", "host", "protocol", "sum_check", "baud",
                    "characters", "plant"});

    SavedTraffic traffic{.endpoint = Endpoint::serial(head["port"].optionalString())};
    if (const auto host = Endpoint::parseHost(head["host"].optionalString()))
        traffic.endpoint = *host;
    traffic.station.protocol = head["protocol"].oneOf(protocolNames);
    if (traffic.station.protocol == Protocol::Tcp)
        head["protocol"].fail(Text::tr("Modbus TCP cannot be overheard"));
    traffic.station.sumCheck = head["sum_check"].flag();
    const int baud = head["baud"].integer(SerialSettings::slowestBaud, SerialSettings::fastestBaud);
    traffic.station.serial = readSerialFormat(head["characters"], baud);
    traffic.origin = QDateTime::fromString(head["started"].string(), Qt::ISODateWithMs);
    if (!traffic.origin.isValid())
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

Result<SavedTraffic> readOwnTraffic(const QString &text, const Catalogue &catalogue)
{
    // Our other files are indented, so their first line says nothing.
    if (const auto whole = JsonNode::parse(text.toUtf8());
        whole && (*whole)["kind"].optionalString() != u"traffic") {
        return Error{Error::BadInput,
                     Text::tr("It is a “%1” file, not saved traffic.")
                         .arg((*whole)["kind"].optionalString()),
                     Text::tr("Choose a .damtraffic file, or a hex dump.")};
    }
    const QChar lineEnd = text.contains(u'\n') ? u'\n' : u'\r';
    const QList<QStringView> lines = QStringView(text).trimmed().split(lineEnd);
    auto traffic = readTrafficHead(lines.first().toString(), catalogue);
    for (qsizetype i = 1; traffic && i < lines.size(); ++i) {
        const QStringView line = lines[i].trimmed();
        if (const auto chunk = readChunkLine(line)) {
            traffic->chunks.append(*chunk);
        } else if (!line.isEmpty()
                   && i + 1 < lines.size()) { // a copy may be cut off in its last line
            return Error{Error::BadInput,
                         Text::tr("Line %1: %2")
                             .arg(i + 1, Text::tr("It is not a time followed by hex bytes.")),
                         Text::tr("Correct it there, or use an earlier copy of the file.")};
        }
    }
    return traffic;
}

std::optional<Recognition> recogniseStartOf(const QList<Chunk> &chunks, const LineHints &hints)
{
    constexpr qsizetype enough = qsizetype(32) * 1024;
    QByteArray bytes;
    for (qsizetype i = 0; i < chunks.size() && bytes.size() < enough; ++i)
        bytes += chunks[i].bytes.left(enough);
    return recogniseTraffic(bytes, {}, hints);
}

QList<Chunk> chunksOfBareBytes(const QByteArray &bytes)
{
    QList<Chunk> chunks;
    for (qsizetype at = 0; at < bytes.size(); at += bareChunkSize)
        chunks.append({bytes.mid(at, bareChunkSize)});
    return chunks;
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

Result<SavedTraffic> loadTraffic(const QString &path, const Catalogue &catalogue,
                                 const LineHints &hints)
{
    return loadFile(path, trafficSizeLimit, [&](const QByteArray &bytes) {
        return readTraffic(bytes, catalogue, hints, QFileInfo(path).lastModified().date());
    });
}

Result<SavedTraffic> readTraffic(const QByteArray &bytes, const Catalogue &catalogue,
                                 const LineHints &hints, QDate day)
{
    const auto decoded = decodeTable(bytes);
    const QString text = decoded ? decoded->text : QString();
    if (QStringView(text).trimmed().startsWith(u'{') && text.contains(u"\"kind\""))
        return readOwnTraffic(text, catalogue);

    const HexDump dump = readHexDump(text, day);
    const QList<Chunk> bare = chunksOfBareBytes(bytes);
    const auto asDump = recogniseStartOf(dump.chunks, hints);
    const auto asBare = recogniseStartOf(bare, hints);
    if (!asDump && !asBare) {
        return Error{
            Error::BadInput,
            Text::tr("It holds no Modbus RTU, Modbus ASCII or computer-link request."),
            Text::tr(
                "Save the terminal's log as hex bytes, and check that its baud rate was right.")};
    }
    const bool isDump = asDump && (!asBare || asDump->isSure() || !asBare->isSure());
    SavedTraffic traffic{.station = (isDump ? asDump : asBare).value_or(Recognition()).station,
                         .origin = isDump ? dump.origin : QDateTime(),
                         .chunks = isDump ? dump.chunks : bare};
    for (Chunk &chunk : traffic.chunks)
        chunk.bytes = dataOf(chunk.bytes, traffic.station.serial);
    return traffic;
}

} // namespace dam
