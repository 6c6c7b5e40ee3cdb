#include "listen/traffic_recognition.h"

#include <algorithm>
#include <bit>

namespace dam {

namespace {

QList<Station> protocolsFor(const LineHints &hints)
{
    QList<Station> stations;
    for (const Protocol protocol :
         {Protocol::Rtu, Protocol::Ascii, Protocol::Link1, Protocol::Link4}) {
        if (hints.protocol.value_or(protocol) != protocol)
            continue;
        for (const bool sumCheck : {true, false}) {
            const bool fits =
                isComputerLink(protocol) ? hints.sumCheck.value_or(sumCheck) == sumCheck : sumCheck;
            if (fits)
                stations.append({.protocol = protocol, .sumCheck = sumCheck});
        }
    }
    return stations;
}

SerialSettings sevenBitFormatOf(const QByteArray &bytes, int baud)
{
    const qsizetype even = std::ranges::count_if(
        bytes, [](char byte) { return std::popcount(quint8(byte)) % 2 == 0; });
    const qsizetype odd = bytes.size() - even;
    const qsizetype high =
        std::ranges::count_if(bytes, [](char byte) { return quint8(byte) > 0x7F; });
    if (high > std::max(even, odd))
        return {baud, 7, Parity::None, 2};
    return {baud, 7, even > odd ? Parity::Even : Parity::Odd, 1};
}

Recognition readAsStation(const QList<Chunk> &chunks, const Station &station)
{
    DialogueReader reader(station.protocol, station.sumCheck);
    QList<Dialogue> dialogues;
    for (const Chunk &chunk : chunks)
        dialogues += reader.read({dataOf(chunk.bytes, station.serial), chunk.time, chunk.sender});
    dialogues += reader.flush();
    return {station, reader.tally(), std::ranges::any_of(dialogues, &Dialogue::hasReply)};
}

std::optional<Recognition> recogniseSerial(const QList<Chunk> &chunks,
                                           const SerialSettings &heardAt, const LineHints &hints)
{
    QList<SerialSettings> formats{heardAt};
    if (heardAt.dataBits == 8 && heardAt.parity == Parity::None && !hints.dataBits)
        formats.append(sevenBitFormatOf(bytesOf(chunks), heardAt.baud));

    std::optional<Recognition> best;
    for (const SerialSettings &format : std::as_const(formats)) {
        for (Station station : protocolsFor(hints)) {
            if (station.protocol == Protocol::Rtu && format.dataBits == 7)
                continue;
            station.serial = format;
            const Recognition reading = readAsStation(chunks, station);
            if (reading.tally.requests > 0 && (!best || reading.tally.noise < best->tally.noise))
                best = reading;
        }
    }
    return best;
}

/// 0 unless a sound reply starts here.
qsizetype sizeOfRtuReply(QByteArrayView bytes)
{
    constexpr qsizetype shortest = 5;
    if (bytes.size() < shortest)
        return 0;
    const quint8 function = byteAt(bytes, 1);
    qsizetype size = 8;
    if (function & Request::exceptionFlag)
        size = shortest;
    else if (function <= Request::ReadInput || function == Request::ReadWrite)
        size = shortest + byteAt(bytes, 2);
    return size <= bytes.size() && crc16(bytes.first(size)) == 0 ? size : 0;
}

} // namespace

bool Recognition::isSure() const
{
    return (hasReply || tally.requests > 1) && 2 * tally.noise <= tally.bytes;
}

bool Recognition::isBetterThan(const Recognition &other) const
{
    if (isSure() != other.isSure() && other.tally.noise > 0)
        return isSure();
    return tally.bytes - tally.noise > other.tally.bytes - other.tally.noise;
}

std::optional<Recognition> recogniseTraffic(const QByteArray &bytes, const SerialSettings &heardAt,
                                            const LineHints &hints)
{
    return recogniseSerial({{bytes}}, heardAt, hints);
}

std::optional<Recognition> recogniseSaved(const QList<Chunk> &chunks, const LineHints &hints)
{
    auto best = recogniseSerial(chunks, {}, hints);
    if (hints.protocol.value_or(Protocol::Tcp) != Protocol::Tcp)
        return best;
    // With no checksum, much else passes for one such request.
    const Recognition reading = readAsStation(chunks, {.protocol = Protocol::Tcp});
    const bool isWhole = reading.tally.requests > 0 && reading.tally.noise == 0;
    if ((reading.isSure() || isWhole) && (!best || reading.tally.noise < best->tally.noise))
        return reading;
    return best;
}

QByteArray bytesOf(const QList<Chunk> &chunks)
{
    QByteArray bytes;
    for (const Chunk &chunk : chunks)
        bytes += chunk.bytes;
    return bytes;
}

std::optional<int> loneReplierIn(QByteArrayView bytes)
{
    int address = 0;
    qsizetype explained = 0;
    for (QByteArrayView rest = bytes; !rest.isEmpty();) {
        const qsizetype size = sizeOfRtuReply(rest);
        if (size > 0)
            address = byteAt(rest, 0);
        explained += size;
        rest = rest.sliced(std::max<qsizetype>(size, 1));
    }
    if (2 * explained > bytes.size())
        return address;
    return std::nullopt;
}

Error onlyRepliesError(int address)
{
    return {Error::BadInput,
            Text::tr("There are sound replies from address %1, and no requests.").arg(address),
            Text::tr("Listen where the master's side is heard too: on a four-wire line, that is "
                     "the other pair. A device may also be sending unasked.")};
}

Error noRequestError()
{
    return {Error::BadInput, Text::tr("It holds no Modbus or computer-link request."),
            Text::tr("Choose a capture, or a log that shows the frames as hex bytes.")};
}

QByteArray dataOf(QByteArray bytes, const SerialSettings &settings)
{
    if (settings.dataBits == 7) {
        for (char &byte : bytes)
            byte = char(byte & 0x7F);
    }
    return bytes;
}

} // namespace dam
