#pragma once

#include "listen/traffic_decoder.h"

namespace dam::test {

/// A pcap file of Ethernet frames between clients and the server 127.0.2.80, by RFC 791 and 793.
class TcpCapture
{
public:
    struct Sent
    {
        bool isRequest = true;
        QByteArray payload;
        quint8 flags = 0x10;
    };

    TcpCapture();

    /// The packet that would be sent now. It is not in the file until it is passed to record().
    QByteArray send(const Sent &sent);
    void record(const QByteArray &packet, Duration after = 10ms);
    void exchange(quint16 transaction, const char *request, const char *reply);
    /// Goes on with a new connection, from 127.0.2.`host`.
    void connectFrom(quint8 host);

    QByteArray file;
    quint16 serverPort = 502;

private:
    quint8 m_client = 10;
    quint16 m_clientPort = 40000;
    /// The client's is about to wrap round.
    std::array<quint32, 2> m_next{0xFFFFFFF0, 5000};
    Duration m_time{};
};

/// A PDU for unit 1, under its Modbus TCP header.
QByteArray withMbap(quint16 transaction, const char *pdu);

struct Decoded
{
    /// What came of each request, between bars.
    QString results;
    QStringList events;
    QList<QDateTime> times;
    TimePoint lastReply;
    ModuleEntries entries;
    QString notice;
};

/// A log is taken to be from 2026-12-24.
Result<Decoded> decodeTraffic(const QByteArray &file, TrafficDecoder::Setup setup = {},
                              qsizetype pieceSize = 1 << 18);

} // namespace dam::test
