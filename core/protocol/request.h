#pragma once

#include "base/result.h"
#include "protocol/block.h"
#include "protocol/bytes.h"

namespace dam {

/// Something to read or write, held as a Modbus PDU. Every protocol's framing starts from this.
class Request
{
public:
    enum Function : quint8 {
        ReadCoils = 0x01,
        ReadDiscreteInputs = 0x02,
        ReadHolding = 0x03,
        ReadInput = 0x04,
        WriteCoil = 0x05,
        WriteRegister = 0x06,
        WriteCoils = 0x0F,
        WriteRegisters = 0x10,
        ReadFile = 0x14,
        WriteFile = 0x15,
        MaskWrite = 0x16,
        ReadWrite = 0x17,
    };
    enum Exception : quint8 { IllegalFunction = 0x01, IllegalValue = 0x03 };
    static constexpr quint8 exceptionFlag = 0x80;
    static constexpr int maxPduSize = 253;

    Request() = default;

    static Request read(const Block &block);
    /// Functions 15, 16 and 21.
    static Request write(const Block &block, const Words &values);
    /// Functions 05 and 06.
    static Request writeSingle(Table table, int address, quint16 value);
    static Request fromPdu(const QByteArray &pdu);
    /// As fromPdu(), and also understands what some masters send beyond the standard: a read of up
    /// to 128 registers, and 0001 to switch a coil on.
    static Request overheard(const QByteArray &pdu);
    /// Any PDU, from hex digits with or without spaces.
    static Result<Request> fromHex(const QString &text);

    const QByteArray &pdu() const { return m_pdu; }
    quint8 function() const { return m_pdu.isEmpty() ? 0 : byteAt(m_pdu, 0); }
    /// Empty unless this is a well-formed request of a function listed above.
    std::optional<Block> block() const { return m_block; }
    const Words &values() const { return m_values; }

    /// True for every function that is not known to be a pure read.
    bool isWrite() const;
    /// True if the reply repeats the request, and so looks like an adapter's echo.
    bool isMirrored() const;
    /// The bytes that the PDU of a normal reply must start with.
    QByteArray replyPrefix() const;
    /// The size of that PDU, where the request settles it.
    std::optional<int> replySize() const;

    Text describe() const;

    bool operator==(const Request &other) const { return m_pdu == other.m_pdu; }

private:
    Request(QByteArray pdu, const std::optional<Block> &block, Words values);

    QByteArray m_pdu;
    std::optional<Block> m_block;
    Words m_values;
};

/// Values as the traffic view and the register reader show them.
QString describeValues(Table table, const Words &values);

} // namespace dam
