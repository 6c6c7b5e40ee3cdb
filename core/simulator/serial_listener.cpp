#include "simulator/serial_listener.h"

namespace dam::sim {

namespace {

constexpr int longestHeard = 1024;

QByteArray framed(const VirtualModule::Answer &answer)
{
    const Station &from = answer.from;
    const QByteArray addressed = char(from.address) + answer.payload;
    if (from.protocol == Protocol::Rtu)
        return withCrc(addressed);
    if (from.protocol == Protocol::Ascii)
        return ':' + QByteArray(addressed + char(-byteSum(addressed))).toHex().toUpper() + "\r\n";

    QByteArray body = toHexDigits(from.address, 2) + "FF" + answer.payload.sliced(1);
    if (answer.payload.startsWith('\x02')) {
        body += '\x03';
        if (from.sumCheck)
            body += toHexDigits(byteSum(body), 2);
    }
    return answer.payload.first(1) + body + (from.protocol == Protocol::Link4 ? "\r\n" : "");
}

QByteArray replyToAnotherMaster(const Station &station)
{
    const QByteArray sixBytes(6, '1');
    return framed(
        {isComputerLink(station.protocol) ? '\x02' + sixBytes + "11" : "\x04\x06" + sixBytes,
         station});
}

/// The size of the RTU request that `bytes` start with, as far as they show it.
qsizetype rtuRequestSize(const QByteArray &bytes)
{
    const quint8 function = byteAt(bytes, 1);
    if (function <= 0x06)
        return 8;
    if (function == 0x0F || function == 0x10)
        return bytes.size() > 6 ? 9 + byteAt(bytes, 6) : 9;
    if (function == 0x14 || function == 0x15)
        return 5 + byteAt(bytes, 2);
    return bytes.size();
}

} // namespace

SerialListener::SerialListener(std::shared_ptr<VirtualModule> module)
    : m_module(std::move(module))
{
}

QList<SerialListener::Response> SerialListener::hear(const QByteArray &bytes,
                                                     const SerialSettings &settings, Faults faults)
{
    const Station station = m_module->station();
    // A receiver does not mind an extra stop bit. No data bits stands for a pseudo-terminal, which
    // carries only the baud rate.
    const bool isFormatRight = settings.dataBits == 0
                               || (settings.dataBits == station.serial.dataBits
                                   && settings.parity == station.serial.parity);
    if (!m_module->isReachable() || settings.baud != station.serial.baud || !isFormatRight) {
        forget();
        return {};
    }
    m_heard = (m_heard + bytes).right(longestHeard);

    QList<Response> responses;
    while (const auto heard = station.protocol == Protocol::Rtu     ? takeRtu()
                              : station.protocol == Protocol::Ascii ? takeAscii()
                                                                    : takeLink(station)) {
        if (heard->address != station.address)
            continue;
        if (const auto answer = answerTo(*heard, faults))
            responses.append({framed(*answer), answer->from.serial, replyToAnotherMaster(station)});
    }
    return responses;
}

std::optional<VirtualModule::Answer> SerialListener::answerTo(const Heard &heard, Faults faults)
{
    const Station station = m_module->station();
    if (!heard.nakCode.isEmpty())
        return VirtualModule::Answer{'\x15' + heard.nakCode, station};
    if (const auto refusal = refusalOf(heard.request, faults);
        refusal && !isComputerLink(station.protocol))
        return VirtualModule::Answer{*refusal, station};
    return m_module->answer(heard.request);
}

std::optional<SerialListener::Heard> SerialListener::takeRtu()
{
    if (m_heard.size() < 4 || m_heard.size() < rtuRequestSize(m_heard))
        return std::nullopt;
    const QByteArray frame = m_heard.first(rtuRequestSize(m_heard));
    if (crc16(frame) != 0) {
        forget();
        return std::nullopt;
    }
    m_heard.remove(0, frame.size());
    return Heard{byteAt(frame, 0), frame.sliced(1, frame.size() - 3)};
}

std::optional<SerialListener::Heard> SerialListener::takeAscii()
{
    for (qsizetype end = 0; (end = m_heard.indexOf("\r\n")) >= 0;) {
        const QByteArray line = m_heard.first(end);
        m_heard.remove(0, end + 2);
        const auto body = fromHexDigits(line.sliced(line.lastIndexOf(':') + 1));
        if (line.contains(':') && body && body->size() >= 3 && byteSum(*body) == 0)
            return Heard{byteAt(*body, 0), body->sliced(1, body->size() - 2)};
    }
    return std::nullopt;
}

std::optional<SerialListener::Heard> SerialListener::takeLink(const Station &station)
{
    constexpr int headerSize = 14; // from the station to the count
    const qsizetype start = m_heard.lastIndexOf('\x05');
    const QByteArray text = m_heard.mid(start + 1);
    if (start < 0 || text.size() < headerSize)
        return std::nullopt;

    const QByteArray command = text.sliced(4, 2);
    const int count = quint8(text.sliced(12, 2).toUInt(nullptr, 16));
    const int size = headerSize + count * (command == "WW" ? 4 : command == "BW" ? 1 : 0);
    const int sumSize = station.sumCheck ? 2 : 0;
    const QByteArray lineEnd = station.protocol == Protocol::Link4 ? "\r\n" : "";
    if (text.size() < size + sumSize + lineEnd.size())
        return std::nullopt;
    forget();

    const auto address = fromHexDigits(text.first(2));
    if (!address)
        return std::nullopt;
    Heard heard{byteAt(*address, 0), text.sliced(2, size - 2)};
    if (text.sliced(size + sumSize) != lineEnd)
        heard.nakCode = "03";
    else if (station.sumCheck && text.sliced(size, 2) != toHexDigits(byteSum(text.first(size)), 2))
        heard.nakCode = "02";
    return heard;
}

} // namespace dam::sim
