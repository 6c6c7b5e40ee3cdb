#include "protocol/request.h"

#include <QRegularExpression>

namespace dam {

namespace {

constexpr char fileReference = 0x06;
constexpr quint16 coilOn = 0xFF00;
constexpr std::array readFunctions{Request::ReadCoils, Request::ReadDiscreteInputs,
                                   Request::ReadHolding, Request::ReadInput, Request::ReadFile};

QByteArray pduOf(quint8 function, const QByteArray &data)
{
    return char(function) + data;
}

QByteArray counted(const QByteArray &data)
{
    return char(data.size()) + data;
}

QByteArray placeOf(const Block &block)
{
    const QByteArray span = packWords({quint16(block.address), quint16(block.count)});
    if (block.table == Table::File)
        return fileReference + packWords({quint16(block.file)}) + span;
    return span;
}

int dataSize(const Block &block)
{
    if (holdsBits(block.table))
        return (block.count + 7) / 8;
    return block.count * 2;
}

/// The request that our own builders would make from the fields of `pdu`.
std::optional<Request> rebuilt(const QByteArray &pdu)
{
    if (pdu.size() < 5)
        return std::nullopt;
    const quint8 function = byteAt(pdu, 0);
    const auto isSound = [](const Block &block) {
        return block.count >= 1 && block.count <= readLimit(block.table);
    };
    const auto write = [&](const Block &block, qsizetype dataStart) -> std::optional<Request> {
        if (!isSound(block) || pdu.size() != dataStart + dataSize(block))
            return std::nullopt;
        const QByteArray data = pdu.sliced(dataStart);
        return Request::write(block, holdsBits(block.table) ? unpackBits(data, block.count)
                                                            : unpackWords(data));
    };

    Block block{Table::Holding, wordAt(pdu, 1), wordAt(pdu, 3)};
    switch (function) {
    case Request::ReadCoils:
    case Request::ReadDiscreteInputs:
    case Request::ReadHolding:
    case Request::ReadInput:
        block.table = Table(function - Request::ReadCoils);
        break;
    case Request::WriteCoil:
        return Request::writeSingle(Table::Coil, block.address, wordAt(pdu, 3));
    case Request::WriteRegister:
        return Request::writeSingle(Table::Holding, block.address, wordAt(pdu, 3));
    case Request::WriteCoils:
        return write({Table::Coil, block.address, block.count}, 6);
    case Request::WriteRegisters:
        return write(block, 6);
    case Request::ReadFile:
    case Request::WriteFile:
        if (pdu.size() < 9)
            return std::nullopt;
        block = {Table::File, wordAt(pdu, 5), wordAt(pdu, 7), wordAt(pdu, 3)};
        if (function == Request::WriteFile)
            return write(block, 9);
        break;
    default:
        return std::nullopt;
    }
    if (!isSound(block))
        return std::nullopt;
    return Request::read(block);
}

} // namespace

Request::Request(QByteArray pdu, const std::optional<Block> &block, Words values)
    : m_pdu(std::move(pdu))
    , m_block(block)
    , m_values(std::move(values))
{
}

Request Request::read(const Block &block)
{
    const QByteArray data = block.table == Table::File ? counted(placeOf(block)) : placeOf(block);
    return {pduOf(readFunctions.at(size_t(block.table)), data), block, {}};
}

Request Request::write(const Block &block, const Words &values)
{
    Q_ASSERT(isWritable(block.table) && values.size() == block.count);
    if (block.table == Table::File)
        return {pduOf(WriteFile, counted(placeOf(block) + packWords(values))), block, values};
    if (block.table == Table::Coil)
        return {pduOf(WriteCoils, placeOf(block) + counted(packBits(values))), block, values};
    return {pduOf(WriteRegisters, placeOf(block) + counted(packWords(values))), block, values};
}

Request Request::writeSingle(Table table, int address, quint16 value)
{
    const bool isCoil = table == Table::Coil;
    const quint16 onWire = isCoil && value != 0 ? coilOn : value;
    return {pduOf(isCoil ? WriteCoil : WriteRegister, packWords({quint16(address), onWire})),
            Block{table, address, 1},
            {isCoil ? quint16(value != 0) : value}};
}

Request Request::fromPdu(const QByteArray &pdu)
{
    const auto known = rebuilt(pdu);
    if (known && known->pdu() == pdu)
        return *known;
    return Request(pdu, std::nullopt, {});
}

Request Request::overheard(const QByteArray &pdu)
{
    constexpr int longestRead = 128;
    Request request = fromPdu(pdu);
    if (request.block() || pdu.size() != 5)
        return request;
    const quint8 function = request.function();
    const int address = wordAt(pdu, 1);
    const int operand = wordAt(pdu, 3);
    if (function == WriteCoil && operand == 1)
        return {pdu, Block{Table::Coil, address, 1}, {1}};
    if ((function == ReadHolding || function == ReadInput) && operand > 0 && operand <= longestRead)
        return read({Table(function - ReadCoils), address, operand});
    return request;
}

Result<Request> Request::fromHex(const QString &text)
{
    static const QRegularExpression decoration(uR"(\b0[xX]|[\s,:-])"_s);
    const auto pdu = fromHexDigits(QString(text).remove(decoration).toLatin1());
    const Text remedy = Text::tr("Give the function code and its data without address or checksum, "
                                 "such as 03 0080 0004.");
    if (!pdu || pdu->isEmpty())
        return Error{Error::BadInput, Text::tr("“%1” is not a row of hex bytes.").arg(text),
                     remedy};
    if (pdu->size() > maxPduSize)
        return Error{Error::BadInput, Text::tr("A Modbus PDU holds at most 253 bytes."), remedy};
    if (byteAt(*pdu, 0) == 0 || byteAt(*pdu, 0) >= exceptionFlag)
        return Error{Error::BadInput, Text::tr("Function codes run from 01 to 7F."), remedy};
    return fromPdu(*pdu);
}

bool Request::isWrite() const
{
    // Exception status, event counter and log, server id, FIFO queue.
    constexpr std::array<quint8, 5> otherReads{0x07, 0x0B, 0x0C, 0x11, 0x18};
    const bool readsDeviceId = m_pdu.startsWith("\x2B\x0E");
    return std::ranges::count(readFunctions, function()) == 0
           && std::ranges::count(otherReads, function()) == 0 && !readsDeviceId;
}

bool Request::isMirrored() const
{
    constexpr quint8 diagnostics = 0x08;
    const quint8 code = function();
    return code == WriteCoil || code == WriteRegister || code == WriteFile || code == diagnostics
           || code == MaskWrite;
}

QByteArray Request::replyPrefix() const
{
    if (!m_block)
        return m_pdu.left(1);
    if (isWrite())
        return isMirrored() ? m_pdu : m_pdu.left(5);
    const int size = dataSize(*m_block);
    if (m_block->table == Table::File)
        return pduOf(ReadFile, {}) + char(size + 2) + char(size + 1) + fileReference;
    return pduOf(function(), QByteArray(1, char(size)));
}

std::optional<int> Request::replySize() const
{
    if (isMirrored())
        return int(m_pdu.size());
    if (!m_block)
        return std::nullopt;
    return int(replyPrefix().size()) + (isWrite() ? 0 : dataSize(*m_block));
}

Text Request::describe() const
{
    if (!m_block)
        return Text::tr("Function %1").arg(hexNumber(function(), 2));
    if (!isWrite())
        return Text::tr("Read %1").arg(m_block->describe());
    return Text::tr("Write %1: %2")
        .arg(m_block->describe(), describeValues(m_block->table, m_values));
}

QString describeValues(Table table, const Words &values)
{
    QStringList parts;
    for (const quint16 value : values)
        parts.append(table == Table::File ? hexNumber(value, 4).mid(2) : QString::number(value));
    return parts.join(u' ');
}

} // namespace dam
