#include "target.h"

#include "protocol/reply_reader.h"

using namespace dam;

namespace {

QList<Frame> framesIn(const QByteArray &stream, const Framing &framing, const Request &request,
                      qsizetype pieceSize)
{
    const auto sent = framing.encode(1, 1, request);
    ReplyReader reader;
    reader.expect(framing, request, sent ? *sent : QByteArray());
    QList<Frame> frames;
    for (qsizetype at = 0;; at += pieceSize) {
        const bool isOver = at >= stream.size();
        reader.append(stream.mid(at, pieceSize));
        while (const std::optional<Piece> piece = isOver ? reader.flush() : reader.next()) {
            if (piece->kind == Piece::Broken)
                return frames; // the connection would be closed
            if (piece->kind == Piece::Message)
                frames.append(piece->frame);
        }
        require(reader.buffered() <= ReplyReader::bufferLimit, "the buffer is bounded");
        if (isOver)
            return frames;
    }
}

} // namespace

// Byte 0 picks the protocol, byte 1 the split, and byte 2 is the length of the request that
// follows. The rest is what the line delivers.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const QByteArray input(reinterpret_cast<const char *>(data), qsizetype(size));
    const auto request =
        size < 4 ? Error() : Request::fromHex(hexBytes(input.mid(3, data[2] % 16)));
    if (!request)
        return 0;
    const Framing &framing =
        Framing::of(protocolNames.at(data[0] % protocolNames.size()).first, data[0] < 128);
    if (!framing.encode(1, 1, *request))
        return 0;
    const QByteArray stream = input.mid(3 + data[2] % 16);

    const QList<Frame> frames = framesIn(stream, framing, *request, stream.size() + 1);
    require(frames == framesIn(stream, framing, *request, 1 + data[1] % 32),
            "any split gives the same frames");
    for (const Frame &frame : frames) {
        const auto values =
            framing.answers(frame, *request) ? framing.decode(frame, *request) : Error();
        if (const auto block = request->block(); values && block && !request->isWrite())
            require(values->size() == block->count, "a read gives as many values as it asked for");
    }
    return 0;
}
