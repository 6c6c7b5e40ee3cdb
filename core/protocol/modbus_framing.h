#pragma once

#include "protocol/framing.h"

namespace dam {

/// What RTU, ASCII and TCP share: the payload of a frame is a Modbus PDU.
class ModbusFraming : public Framing
{
public:
    bool answers(const Frame &frame, const Request &request) const final;
    Result<Words> decode(const Frame &frame, const Request &request) const final;

protected:
    static constexpr int exceptionSize = 2;
    static int longestPdu(const Request &request);
};

} // namespace dam
