#pragma once

#include "protocol/framing.h"

namespace dam {

/// What RTU, ASCII and TCP share: the payload of a frame is a Modbus PDU.
class ModbusFraming : public Framing
{
public:
    RequestMatch matchRequest(QByteArrayView bytes) const override;
    bool answers(const Frame &frame, const Request &request) const final;
    Result<Words> decode(const Frame &frame, const Request &request) const final;

protected:
    static constexpr int exceptionSize = 2;
    static int longestPdu(const Request &request);
    /// The size of a request's PDU that starts like `pdu`; larger than `pdu` if more of it must be
    /// seen to tell. Empty if no request starts so.
    static std::optional<qsizetype> requestSize(QByteArrayView pdu);
    static RequestMatch requestIn(const Match &match);
};

} // namespace dam
