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

Recognition readAsStation(const QByteArray &bytes, const Station &station)
{
    DialogueReader reader(station.protocol, station.sumCheck);
    QList<Dialogue> dialogues = reader.read({dataOf(bytes, station.serial)});
    dialogues += reader.flush();
    return {station, reader.tally(), std::ranges::any_of(dialogues, &Dialogue::hasReply)};
}

} // namespace

bool Recognition::isSure() const
{
    return (hasReply || tally.requests > 1) && 2 * tally.noise <= tally.bytes;
}

std::optional<Recognition> recogniseTraffic(const QByteArray &bytes, const SerialSettings &heardAt,
                                            const LineHints &hints)
{
    QList<SerialSettings> formats{heardAt};
    if (heardAt.dataBits == 8 && heardAt.parity == Parity::None && !hints.dataBits)
        formats.append(sevenBitFormatOf(bytes, heardAt.baud));

    std::optional<Recognition> best;
    for (const SerialSettings &format : std::as_const(formats)) {
        for (Station station : protocolsFor(hints)) {
            if (station.protocol == Protocol::Rtu && format.dataBits == 7)
                continue;
            station.serial = format;
            const Recognition reading = readAsStation(bytes, station);
            if (reading.tally.requests > 0 && (!best || reading.tally.noise < best->tally.noise))
                best = reading;
        }
    }
    return best;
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
