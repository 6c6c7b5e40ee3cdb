#include "protocol/rtu_framing.h"

namespace dam {

namespace {

constexpr int rtuEnvelope = 3;

Match rtuFrameOf(QByteArrayView bytes, qsizetype pduSize)
{
    const qsizetype size = pduSize + rtuEnvelope;
    if (bytes.size() < size)
        return {Match::Partial};
    if (crc16(bytes.first(size)) != 0)
        return {Match::None};
    return {Match::Whole, size, {byteAt(bytes, 0), 0, bytes.sliced(1, pduSize).toByteArray()}};
}

bool hasByteCount(quint8 function)
{
    constexpr std::array<quint8, 8> counted{0x01, 0x02, 0x03, 0x04, 0x0C, 0x11, 0x14, 0x17};
    return std::ranges::count(counted, function) != 0;
}

} // namespace

Result<QByteArray> RtuFraming::encode(int address, quint16 /*transaction*/,
                                      const Request &request) const
{
    return withCrc(char(address) + request.pdu());
}

Match RtuFraming::match(QByteArrayView bytes, const Request &request) const
{
    if (bytes.size() < 3)
        return {Match::Partial};
    const QByteArrayView pdu = bytes.sliced(1);
    if (byteAt(pdu, 0) == (request.function() | Request::exceptionFlag))
        return rtuFrameOf(bytes, exceptionSize);

    const QByteArray prefix = request.replyPrefix();
    if (!pdu.startsWith(prefix))
        return {prefix.startsWith(pdu) ? Match::Partial : Match::None};
    if (const auto size = request.replySize())
        return rtuFrameOf(bytes, *size);
    if (hasByteCount(request.function()))
        return rtuFrameOf(bytes, 2 + byteAt(pdu, 1));

    // For a function that we do not know, only the CRC can show where the frame ends.
    for (int size = 1; size <= Request::maxPduSize; ++size) {
        if (Match match = rtuFrameOf(bytes, size); match.kind != Match::None)
            return match;
    }
    return {Match::None};
}

RequestMatch RtuFraming::matchRequest(QByteArrayView bytes) const
{
    if (bytes.size() < 2)
        return {Match::Partial};
    const auto size = requestSize(bytes.sliced(1));
    if (!size || *size > Request::maxPduSize)
        return {Match::None};
    return requestIn(rtuFrameOf(bytes, *size));
}

int RtuFraming::replySize(const Request &request) const
{
    return longestPdu(request) + rtuEnvelope;
}

} // namespace dam
