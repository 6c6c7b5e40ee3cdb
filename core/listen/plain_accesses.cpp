#include "listen/plain_accesses.h"

namespace dam {

namespace {

Dialogue asAccess(Dialogue dialogue, const Request &request, const Words &values)
{
    dialogue.request = request;
    if (dialogue.outcome == Dialogue::Answered)
        dialogue.values = values;
    return dialogue;
}

QList<Dialogue> accessesOfReadWrite(const Dialogue &dialogue)
{
    const QByteArray &pdu = dialogue.request.pdu();
    const Request write = Request::fromPdu(char(Request::WriteRegisters) + pdu.mid(5));
    const Request read = Request::fromPdu(char(Request::ReadHolding) + pdu.mid(1, 4));
    const std::optional<Block> block = read.block();
    if (!write.block() || !block)
        return {};
    QList<Dialogue> accesses{asAccess(dialogue, write, write.values())};
    if (const QByteArray data = dialogue.reply.payload.mid(2);
        data.size() == qsizetype(2) * block->count)
        accesses.append(asAccess(dialogue, read, unpackWords(data)));
    return accesses;
}

QList<Dialogue> accessesOfMaskWrite(const Dialogue &dialogue, const RegisterImage &image)
{
    const QByteArray &pdu = dialogue.request.pdu();
    if (pdu.size() != 7)
        return {};
    const quint16 kept = wordAt(pdu, 3);
    const std::optional<quint16> old = image.word(Table::Holding, wordAt(pdu, 1));
    if (!old && kept != 0)
        return {};
    const auto word = quint16((old.value_or(0) & kept) | (wordAt(pdu, 5) & ~kept));
    return {asAccess(dialogue, Request::writeSingle(Table::Holding, wordAt(pdu, 1), word), {word})};
}

} // namespace

QList<Dialogue> plainAccessesIn(const Dialogue &dialogue, const RegisterImage &image)
{
    if (dialogue.request.function() == Request::ReadWrite)
        return accessesOfReadWrite(dialogue);
    if (dialogue.request.function() == Request::MaskWrite)
        return accessesOfMaskWrite(dialogue, image);
    return {dialogue};
}

} // namespace dam
