#pragma once

#include "protocol/modbus_framing.h"

namespace dam {

/// A colon, then address, PDU and LRC as hex digits, then CR LF.
class AsciiFraming final : public ModbusFraming
{
public:
    Result<QByteArray> encode(int address, quint16 transaction,
                              const Request &request) const override;
    Match match(QByteArrayView bytes, const Request &request) const override;
    int replySize(const Request &request) const override;
};

} // namespace dam
