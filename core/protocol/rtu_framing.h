#pragma once

#include "protocol/modbus_framing.h"

namespace dam {

/// Address, PDU, CRC. A frame ends by its length and never by silence, since USB adapters deliver
/// bytes in batches with long pauses between them.
class RtuFraming final : public ModbusFraming
{
public:
    Result<QByteArray> encode(int address, quint16 transaction,
                              const Request &request) const override;
    Match match(QByteArrayView bytes, const Request &request) const override;
    RequestMatch matchRequest(QByteArrayView bytes) const override;
    int replySize(const Request &request) const override;
};

} // namespace dam
