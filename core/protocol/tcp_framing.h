#pragma once

#include "protocol/modbus_framing.h"

namespace dam {

/// The MBAP header, then the PDU.
class TcpFraming final : public ModbusFraming
{
public:
    Result<QByteArray> encode(int address, quint16 transaction,
                              const Request &request) const override;
    Match match(QByteArrayView bytes, const Request &request) const override;
    int replySize(const Request &request) const override;
};

} // namespace dam
