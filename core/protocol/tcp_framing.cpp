#include "protocol/tcp_framing.h"

namespace dam {

namespace {

// Transaction id, protocol id and length. The length counts the unit id and the PDU.
constexpr int mbapCounters = 6;

} // namespace

Result<QByteArray> TcpFraming::encode(int address, quint16 transaction,
                                      const Request &request) const
{
    const auto length = quint16(1 + request.pdu().size());
    return QByteArray(packWords({transaction, 0, length}) + char(address) + request.pdu());
}

Match TcpFraming::match(QByteArrayView bytes, const Request & /*request*/) const
{
    if (bytes.size() < mbapCounters)
        return {Match::Partial};
    const int length = wordAt(bytes, 4);
    if (wordAt(bytes, 2) != 0 || length < 2 || length > 1 + Request::maxPduSize)
        return {Match::Broken};
    if (bytes.size() < mbapCounters + length)
        return {Match::Partial};
    return {Match::Whole,
            mbapCounters + length,
            {byteAt(bytes, mbapCounters), wordAt(bytes, 0),
             bytes.sliced(mbapCounters + 1, length - 1).toByteArray()}};
}

int TcpFraming::replySize(const Request &request) const
{
    return mbapCounters + 1 + longestPdu(request);
}

} // namespace dam
