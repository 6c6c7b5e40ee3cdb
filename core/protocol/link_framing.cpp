#include "protocol/link_framing.h"

#include <QRegularExpression>

#include <cctype>

namespace dam {

namespace {

constexpr char stx = 0x02;
constexpr char etx = 0x03;
constexpr char enq = 0x05;
constexpr char ack = 0x06;
constexpr char nak = 0x15;

constexpr int linkHeaderSize = 5; // control character, station, PC number
constexpr int relaysPerWord = 16;
constexpr int relaysPerGroup = 8; // a word may start at any multiple of this
constexpr int maxLinkWords = 32;
constexpr int relayCount = 10000;

/// The relays that one word command covers.
struct WordSpan
{
    explicit WordSpan(const Block &block)
        : first(block.address / relaysPerGroup * relaysPerGroup)
        , words((block.end() - first + relaysPerWord - 1) / relaysPerWord)
    {
    }

    int first;
    int words;
};

QByteArray linkCommand(const char *name, int relay, int count)
{
    return name + "0M"_ba + QByteArray::number(relay).rightJustified(4, '0')
           + toHexDigits(count, 2);
}

std::optional<QByteArray> linkCommandFor(const Request &request)
{
    const auto block = request.block();
    if (!block || block->table != Table::Coil || block->end() > relayCount)
        return std::nullopt;
    const WordSpan span(*block);
    if (span.words > maxLinkWords)
        return std::nullopt;
    if (!request.isWrite())
        return linkCommand("WR", span.first, span.words);
    if (block->count == 1)
        return linkCommand("BW", block->address, 1) + (request.values().first() ? '1' : '0');
    if (span.first != block->address || block->count % relaysPerGroup != 0)
        return std::nullopt; // WW would clear relays that the request does not name

    Words words(span.words);
    for (int i = 0; i < block->count; ++i)
        words[i / relaysPerWord] |= quint16(request.values()[i] << (i % relaysPerWord));
    return linkCommand("WW", span.first, span.words) + packWords(words).toHex().toUpper();
}

/// The request behind a command, such as "BW0M000601" and its data.
std::optional<Request> requestOfCommand(QByteArrayView name, int relay, int count,
                                        QByteArrayView data)
{
    if (name == "BW") {
        Words states;
        for (const char digit : data) {
            if (digit != '0' && digit != '1')
                return std::nullopt;
            states.append(digit == '1');
        }
        return Request::write({Table::Coil, relay, count}, states);
    }
    const auto bytes = fromHexDigits(data);
    if (!bytes || count > maxLinkWords || relay % relaysPerGroup != 0)
        return std::nullopt;
    const Block block{Table::Coil, relay, count * relaysPerWord};
    if (name == "WR")
        return Request::read(block);
    Words states;
    for (const quint16 word : unpackWords(*bytes)) {
        for (int bit = 0; bit < relaysPerWord; ++bit)
            states.append((word >> bit) & 1);
    }
    return Request::write(block, states);
}

Error nakError(const QByteArray &code)
{
    // These two say that the frame was not understood, and nothing of what the device is.
    const bool isAboutFrame = code == "02" || code == "03";
    const auto error = [&](const Text &meaning, const Text &remedy) {
        return Error{.kind = isAboutFrame ? Error::Garbled : Error::Refused,
                     .cause = Text::tr("The module refused with NAK %1: %2.")
                                  .arg(QString::fromLatin1(code), meaning),
                     .remedy = remedy,
                     .deviceCode = code.toInt(nullptr, 16)};
    };
    const Text checkFormat =
        Text::tr("Check the sum check and format settings, and the line for noise.");
    const Text checkDevice = Text::tr("Check that this station is a relay module and not a PLC.");
    if (code == "02")
        return error(Text::tr("the sum does not match"), checkFormat);
    if (code == "03")
        return error(Text::tr("the frame has the wrong format"), checkFormat);
    if (code == "06")
        return error(Text::tr("it has no such relay"), checkDevice);
    if (code == "07")
        return error(Text::tr("the data is not hexadecimal"), checkFormat);
    if (code == "10")
        return error(Text::tr("the PC number is wrong"), checkDevice);
    return error(Text::tr("no meaning is known for this code"), checkDevice);
}

} // namespace

LinkFraming::LinkFraming(Options options)
    : m_options(options)
{
}

QByteArray LinkFraming::sumOf(QByteArrayView body) const
{
    return m_options.sum ? toHexDigits(byteSum(body), 2) : QByteArray();
}

QByteArray LinkFraming::lineEnd() const
{
    return m_options.lineEnd ? "\r\n"_ba : QByteArray();
}

Result<QByteArray> LinkFraming::encode(int address, quint16 /*transaction*/,
                                       const Request &request) const
{
    const auto command = linkCommandFor(request);
    if (!command) {
        return Error{Error::BadInput,
                     Text::tr("Computer link cannot carry “%1”.").arg(request.describe()),
                     Text::tr("It reads and writes relays only. Choose a Modbus protocol.")};
    }
    const QByteArray body = toHexDigits(address, 2) + "FF" + *command;
    return QByteArray(enq + body + sumOf(body) + lineEnd());
}

Match LinkFraming::match(QByteArrayView bytes, const Request & /*request*/) const
{
    const char control = bytes.front();
    if (control != stx && control != ack && control != nak)
        return {Match::None};

    const qsizetype longest = linkHeaderSize
                              + (control == stx   ? 4 * maxLinkWords
                                 : control == nak ? 2
                                                  : 0);
    qsizetype end = 1;
    while (end < std::min(longest, bytes.size()) && std::isxdigit(byteAt(bytes, end)) != 0)
        ++end;
    if (end == bytes.size() && end < longest)
        return {Match::Partial};
    const auto fields = fromHexDigits(bytes.sliced(1, end - 1));
    if (!fields || fields->size() < 2 || byteAt(*fields, 1) != 0xFF
        || (control != stx && end != longest))
        return {Match::None};

    QByteArray tail = lineEnd();
    if (control == stx)
        tail.prepend(etx + sumOf(bytes.sliced(1, end - 1).toByteArray() + etx));
    const QByteArrayView rest = bytes.sliced(end);
    if (!tail.isEmpty() && !rest.startsWith(tail))
        return {rest.isEmpty() || tail.startsWith(rest) ? Match::Partial : Match::None};
    return {Match::Whole, end + tail.size(), {byteAt(*fields, 0), 0, control + fields->sliced(2)}};
}

RequestMatch LinkFraming::matchRequest(QByteArrayView bytes) const
{
    // Station, PC number, command, wait time, first relay, count.
    static const QRegularExpression form(
        uR"(^\x05([0-9A-F]{2})FF(WR|WW|BW)[0-9A-F]M(\d{4})((?!00)[0-9A-F]{2}))"_s);
    constexpr qsizetype headSize = 15;
    if (bytes.front() != enq)
        return {Match::None};
    if (bytes.size() < headSize)
        return {Match::Partial};
    const QRegularExpressionMatch head = form.match(QString::fromLatin1(bytes.first(headSize)));
    if (!head.hasMatch())
        return {Match::None};

    const QByteArray name = head.captured(2).toLatin1();
    const int count = head.captured(4).toInt(nullptr, 16);
    qsizetype end = headSize;
    if (name != "WR")
        end += name == "WW" ? 4 * count : count;
    const qsizetype size = end + sumOf({}).size() + lineEnd().size();
    if (bytes.size() < size)
        return {Match::Partial};
    if (bytes.sliced(end, size - end) != sumOf(bytes.sliced(1, end - 1)) + lineEnd())
        return {Match::None};
    const auto request = requestOfCommand(name, head.captured(3).toInt(), count,
                                          bytes.sliced(headSize, end - headSize));
    if (!request)
        return {Match::None};
    return {Match::Whole, size, head.captured(1).toInt(nullptr, 16), *request};
}

bool LinkFraming::answers(const Frame &frame, const Request &request) const
{
    const auto block = request.block();
    if (!block)
        return false;
    if (frame.payload.startsWith(nak))
        return true;
    if (request.isWrite())
        return frame.payload.startsWith(ack);
    return frame.payload.startsWith(stx) && frame.payload.size() == 1 + 2 * WordSpan(*block).words;
}

Result<Words> LinkFraming::decode(const Frame &frame, const Request &request) const
{
    const QByteArray data = frame.payload.sliced(1);
    if (frame.payload.startsWith(nak))
        return nakError(data.toHex().toUpper());
    if (request.isWrite())
        return Words();

    const Block block = request.block().value();
    const Words words = unpackWords(data);
    Words relays;
    for (int relay = block.address; relay < block.end(); ++relay) {
        const int bit = relay - WordSpan(block).first;
        relays.append((words[bit / relaysPerWord] >> (bit % relaysPerWord)) & 1);
    }
    return relays;
}

int LinkFraming::replySize(const Request &request) const
{
    constexpr int longestTail = 5; // ETX, sum, CR LF
    const auto block = request.block();
    return linkHeaderSize + (block ? 4 * WordSpan(*block).words : 0) + longestTail;
}

} // namespace dam
