#include "listen/log_words.h"

#include <QList>

#include <algorithm>
#include <optional>

namespace dam {

namespace {

constexpr qsizetype longestDumpRow = 32;

bool isPlainAlphanumeric(QChar character)
{
    return character.unicode() < 0x80 && character.isLetterOrNumber();
}

bool isHexWord(QStringView word)
{
    return std::ranges::all_of(word,
                               [](QChar digit) { return std::isxdigit(digit.unicode()) != 0; });
}

/// "01" of "0x01", "x01" and "01h".
QStringView withoutHexMark(QStringView word)
{
    if (word.startsWith(u"0x", Qt::CaseInsensitive))
        return word.sliced(2);
    if (word.startsWith(u'x'))
        return word.sliced(1);
    if (word.endsWith(u'h', Qt::CaseInsensitive))
        return word.chopped(1);
    return word;
}

QList<QStringView> wordsIn(QStringView line)
{
    QList<QStringView> words;
    qsizetype start = 0;
    for (qsizetype at = 0; at <= line.size(); ++at) {
        if (at < line.size() && isPlainAlphanumeric(line[at]))
            continue;
        if (at > start)
            words.append(line.sliced(start, at - start));
        start = at + 1;
    }
    return words;
}

std::optional<char> byteOfWord(QStringView word, ByteNotation notation)
{
    const bool isHex = notation == ByteNotation::Hex;
    const QStringView digits = isHex ? withoutHexMark(word) : word;
    const bool hasForm = isHex ? isHexWord(digits) && (digits.size() == 2 || word.startsWith(u"0x"))
                               : digits.size() <= 3;
    bool isNumber = false;
    const uint value = hasForm ? digits.toUInt(&isNumber, isHex ? 16 : 10) : 0;
    if (!isNumber || value > 0xFF || (isHex && digits.size() > 2))
        return std::nullopt;
    return char(value);
}

/// Whether `rest` shows these bytes as characters, after a gap.
bool isCharacterColumn(QStringView rest, const QByteArray &bytes)
{
    if (bytes.size() > longestDumpRow
        || !(rest.startsWith(u"  ") || rest.startsWith(u'\t') || rest.startsWith(u" |")))
        return false;
    QString shown = rest.toString();
    QString expected = QString::fromLatin1(bytes);
    for (QString *text : {&shown, &expected})
        text->removeIf(std::not_fn(isPlainAlphanumeric));
    return shown == expected;
}

} // namespace

ByteRun longestRunIn(QStringView line, ByteNotation notation)
{
    const auto before = [line](QStringView word) {
        return line.first(word.begin() - line.begin());
    };
    ByteRun longest{.lead = line};
    ByteRun run;
    QStringView longestWord;
    const auto endRun = [&] {
        if (run.bytes.size() > longest.bytes.size())
            longest = run;
        run = {};
    };
    for (const QStringView word : wordsIn(line)) {
        if (const QStringView digits = withoutHexMark(word);
            digits.size() % 2 == 0 && digits.size() > longestWord.size() && isHexWord(digits))
            longestWord = digits;
        const std::optional<char> byte = byteOfWord(word, notation);
        if (!byte) {
            endRun();
            continue;
        }
        if (run.bytes.isEmpty())
            run.lead = before(word);
        run.bytes += *byte;
        if (isCharacterColumn(line.sliced(word.end() - line.begin()), run.bytes))
            break;
    }
    endRun();

    // Beside spaced bytes, a short word is a counter.
    constexpr qsizetype longestCounter = 8;
    const bool isUnspaced =
        longest.bytes.isEmpty()
        || longestWord.size() > std::max(2 * longest.bytes.size(), longestCounter);
    if (notation == ByteNotation::Hex && isUnspaced && !longestWord.isEmpty())
        return {QByteArray::fromHex(longestWord.toLatin1()), before(longestWord)};
    return longest;
}

} // namespace dam
