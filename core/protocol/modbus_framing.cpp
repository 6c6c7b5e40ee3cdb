#include "protocol/modbus_framing.h"

namespace dam {

namespace {

Error exceptionError(quint8 code, const Request &request)
{
    const auto error = [&](Error::Kind kind, const Text &meaning, const Text &remedy) {
        return Error{.kind = kind,
                     .cause = Text::tr("Exception %1 (%2) in answer to “%3”.")
                                  .arg(hexNumber(code, 2).mid(2), meaning, request.describe()),
                     .remedy = remedy,
                     .deviceCode = code};
    };
    const Text checkModel =
        Text::tr("Check that the model is right and that its firmware has this setting.");
    const Text checkGateway =
        Text::tr("Check the module's address and power, and the gateway's serial settings.");
    const Text fault = Text::tr("a fault inside the module");
    const Text cyclePower = Text::tr("Cycle its power when the process allows.");
    const Text busy = Text::tr("the module is busy");
    const Text tryAgain = Text::tr("Try again in a moment.");
    switch (code) {
    case 0x01:
        return error(Error::Refused, Text::tr("the module lacks this function"), checkModel);
    case 0x02:
        return error(Error::Refused, Text::tr("the module lacks this register"), checkModel);
    case 0x03:
        return error(Error::Refused, Text::tr("the module does not take this value"), checkModel);
    case 0x04:
        return error(Error::Faulted, fault, cyclePower);
    case 0x05:
        return error(request.isWrite() ? Error::Postponed : Error::Busy, busy, tryAgain);
    case 0x06:
        return error(Error::Busy, busy, tryAgain);
    case 0x0A:
        return error(Error::NoAnswer, Text::tr("the gateway has no path to the module"),
                     checkGateway);
    case 0x0B:
        return error(Error::NoAnswer, Text::tr("the module does not answer the gateway"),
                     checkGateway);
    default:
        return error(Error::Refused, fault, cyclePower);
    }
}

} // namespace

std::optional<qsizetype> ModbusFraming::requestSize(QByteArrayView pdu)
{
    const auto withByteCountAt = [pdu](qsizetype index) {
        return index + 1 + (pdu.size() > index ? byteAt(pdu, index) : 0);
    };
    // The count must fit the byte count, or a reply would pass for the start of a long request.
    const auto ofWrite = [&](int bitsEach) -> std::optional<qsizetype> {
        if (pdu.size() > 5 && byteAt(pdu, 5) != (wordAt(pdu, 3) * bitsEach + 7) / 8)
            return std::nullopt;
        return withByteCountAt(5);
    };
    const quint8 function = byteAt(pdu, 0);
    if (function >= Request::ReadCoils && function <= Request::WriteRegister)
        return 5;
    switch (function) {
    case Request::WriteCoils:
        return ofWrite(1);
    case Request::WriteRegisters:
        return ofWrite(16);
    case Request::ReadFile:
    case Request::WriteFile:
        if (pdu.size() > 2 && byteAt(pdu, 2) != 0x06)
            return std::nullopt;
        return std::max<qsizetype>(withByteCountAt(1), 3);
    case 0x07: // exception status
    case 0x0B: // event counter
    case 0x0C: // event log
    case 0x11: // server id
        return 1;
    case 0x08: // diagnostics
        return 5;
    case Request::MaskWrite:
        return 7;
    case Request::ReadWrite:
        if (pdu.size() > 9 && byteAt(pdu, 9) != 2 * wordAt(pdu, 7))
            return std::nullopt;
        return withByteCountAt(9);
    case 0x18: // FIFO queue
        return 3;
    case 0x2B: // device identification
        return 4;
    default:
        return std::nullopt;
    }
}

RequestMatch ModbusFraming::requestIn(const Match &match)
{
    if (match.kind != Match::Whole)
        return {match.kind};
    const QByteArray &pdu = match.frame.payload;
    if (requestSize(pdu) != pdu.size())
        return {Match::None};
    const Request request = Request::overheard(pdu);
    if (request.function() <= Request::ReadInput && !request.block())
        return {Match::None};
    return {Match::Whole, match.size, match.frame.address, request};
}

RequestMatch ModbusFraming::matchRequest(QByteArrayView bytes) const
{
    return requestIn(match(bytes, {}));
}

bool ModbusFraming::answers(const Frame &frame, const Request &request) const
{
    const QByteArray &pdu = frame.payload;
    if (pdu.size() == exceptionSize
        && byteAt(pdu, 0) == (request.function() | Request::exceptionFlag))
        return true;
    return pdu.startsWith(request.replyPrefix())
           && pdu.size() == request.replySize().value_or(pdu.size());
}

Result<Words> ModbusFraming::decode(const Frame &frame, const Request &request) const
{
    if (byteAt(frame.payload, 0) & Request::exceptionFlag)
        return exceptionError(byteAt(frame.payload, 1), request);
    const auto block = request.block();
    if (!block || request.isWrite())
        return Words();
    const auto data = QByteArrayView(frame.payload).sliced(request.replyPrefix().size());
    if (holdsBits(block->table))
        return unpackBits(data, block->count);
    return unpackWords(data);
}

int ModbusFraming::longestPdu(const Request &request)
{
    return request.replySize().value_or(Request::maxPduSize);
}

} // namespace dam
