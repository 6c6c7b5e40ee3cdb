#include "support/captures.h"

#include "support/rigs.h"

namespace dam::test {

namespace {

QByteArray longBytes(quint32 value)
{
    return packWords({quint16(value >> 16), quint16(value)});
}

} // namespace

TcpCapture::TcpCapture()
    : file(hex("A1B2C3D4 0002 0004 00000000 00000000 0000FFFF 00000001"))
{
}

QByteArray TcpCapture::send(const Sent &sent)
{
    const size_t own = sent.isRequest ? 0 : 1;
    const std::array<QByteArray, 2> hosts{hex("7F0002") + char(m_client), hex("7F000250")};
    const std::array ports{m_clientPort, serverPort};
    const QByteArray tcp = packWords({ports.at(own), ports.at(1 - own)}) + longBytes(m_next.at(own))
                           + longBytes(m_next.at(1 - own))
                           + packWords({quint16(0x5000 | sent.flags), 8192, 0, 0}) + sent.payload;
    const bool takesNumber = (sent.flags & 0x03) != 0;
    m_next.at(own) += quint32(sent.payload.size()) + (takesNumber ? 1 : 0);
    const QByteArray ip = packWords({0x4500, quint16(20 + tcp.size()), 0, 0x4000, 0x4006, 0})
                          + hosts.at(own) + hosts.at(1 - own);
    return QByteArray(hex("020000000001 020000000002 0800") + ip + tcp).leftJustified(60, '\0');
}

void TcpCapture::record(const QByteArray &packet, Duration after)
{
    constexpr quint32 start = 1'798'070'400; // 2026-12-24, in UTC
    m_time += after;
    const auto milliseconds = quint32(toMilliseconds(m_time));
    file += longBytes(start + milliseconds / 1000) + longBytes(milliseconds % 1000 * 1000)
            + longBytes(quint32(packet.size())).repeated(2) + packet;
}

void TcpCapture::exchange(quint16 transaction, const char *request, const char *reply)
{
    record(send({true, withMbap(transaction, request)}), 100ms);
    if (reply)
        record(send({false, withMbap(transaction, reply)}));
}

void TcpCapture::connectFrom(quint8 host)
{
    m_client = host;
    ++m_clientPort;
    record(send({true, {}, 0x02}));
    record(send({false, {}, 0x12}));
}

QByteArray withMbap(quint16 transaction, const char *pdu)
{
    return packWords({transaction, 0, quint16(hex(pdu).size() + 1)}) + '\x01' + hex(pdu);
}

Result<Decoded> decodeTraffic(const QByteArray &file, TrafficDecoder::Setup setup,
                              qsizetype pieceSize)
{
    Decoded decoded;
    QStringList results;
    setup.day = QDate(2026, 12, 24);
    TrafficDecoder decoder(
        builtInModels(), setup,
        {[&](const LineObserver &, const Observation &observation, const QDateTime &time) {
             results.append(observation.describeResult().toString());
             decoded.times.append(time);
             decoded.lastReply = observation.dialogue.answered.time;
             return true;
         },
         [&](const LineObserver &, const LineObserver::Happening &happening) {
             decoded.events.append(happening.event.text.toString());
         }});
    for (qsizetype at = 0; at < file.size(); at += pieceSize)
        std::ignore = decoder.read(file.mid(at, pieceSize));
    if (const auto flushed = decoder.flush(); !flushed)
        return flushed.error();
    for (const auto &line : decoder.lines()) {
        for (const auto &module : line.second.modules())
            decoded.entries.append(module.second.entry());
    }
    decoded.results = results.join(u'|');
    decoded.notice = decoder.notice().toString();
    return decoded;
}

} // namespace dam::test
