#include "protocol/reply_reader.h"

namespace dam {

void ReplyReader::expect(const Framing &framing, const Request &request, const QByteArray &echo)
{
    m_framing = &framing;
    m_request = request;
    m_echo = echo;
}

std::optional<Piece> ReplyReader::next()
{
    return cut(false);
}

std::optional<Piece> ReplyReader::flush()
{
    return cut(true);
}

void ReplyReader::clear()
{
    m_buffer.clear();
    m_echo.clear();
}

std::optional<Piece> ReplyReader::cut(bool isFinal)
{
    // Noise is held until what follows it is known, so that a damaged frame comes out in one piece.
    qsizetype noise = 0;
    for (; noise < m_buffer.size(); ++noise) {
        const QByteArrayView rest = QByteArrayView(m_buffer).sliced(noise);
        if (!m_echo.isEmpty() && rest.startsWith(m_echo)) {
            if (noise > 0)
                return take(Piece::Noise, noise);
            return take(Piece::Echo, std::exchange(m_echo, {}).size());
        }
        // The start of an echo can pass for a whole reply, CRC and all: wait for the rest.
        if (!isFinal && m_echo.startsWith(rest))
            break;

        const Match match = m_framing->match(rest, m_request);
        if (match.kind == Match::Broken)
            return take(Piece::Broken, m_buffer.size());
        if (match.kind == Match::Whole)
            return noise > 0 ? take(Piece::Noise, noise)
                             : take(Piece::Message, match.size, match.frame);
        if (match.kind == Match::Partial && !isFinal)
            break;
    }
    if (noise > 0 && (isFinal || m_buffer.size() > bufferLimit))
        return take(Piece::Noise, noise);
    return std::nullopt;
}

Piece ReplyReader::take(Piece::Kind kind, qsizetype size, const Frame &frame)
{
    Piece piece{kind, m_buffer.first(size), frame};
    m_buffer.remove(0, size);
    return piece;
}

} // namespace dam
