#include "listen/line_splitter.h"

#include "base/text_encoding.h"

namespace dam {

namespace {

QString decodeLine(QByteArrayView line)
{
    if (std::ranges::all_of(line, [](char byte) { return byte > 0 && quint8(byte) < 0x80; }))
        return QString::fromLatin1(line);
    const auto decoded = decodeTable(line.toByteArray());
    return decoded ? decoded->text : QString::fromLatin1(line);
}

} // namespace

void LineSplitter::read(QByteArrayView bytes, const Receiver &receive)
{
    if (!std::exchange(m_hasBegun, true)) {
        if (const auto encoding = unicodeEncodingOf(bytes.toByteArray());
            encoding != QStringConverter::Utf8)
            m_wideDecoder.emplace(encoding);
    }
    const qsizetype known = m_rest.size();
    m_rest += m_wideDecoder ? QString(m_wideDecoder->decode(bytes)).toUtf8() : bytes.toByteArray();

    const QByteArrayView text = m_rest;
    qsizetype start = 0;
    for (qsizetype at = known; at < text.size(); ++at) {
        const bool endsPair = std::exchange(m_followsReturn, text[at] == '\r') && text[at] == '\n';
        const QByteArrayView line = text.sliced(start, at - start);
        if (text[at] == '\r' || text[at] == '\n') {
            if (!endsPair)
                receive(decodeLine(line));
            start = at + 1;
        } else if (line.size() >= m_longestLine) {
            const qsizetype size = endOfPart(line);
            receive(decodeLine(line.first(size)));
            start += size;
        }
    }
    m_rest.remove(0, start);
}

qsizetype LineSplitter::endOfPart(QByteArrayView line) const
{
    const qsizetype gap = std::max(line.lastIndexOf(' '), line.lastIndexOf(','));
    return gap > m_longestLine / 2 ? gap : line.size();
}

void LineSplitter::flush(const Receiver &receive)
{
    if (!m_rest.isEmpty())
        receive(decodeLine(std::exchange(m_rest, {})));
}

} // namespace dam
