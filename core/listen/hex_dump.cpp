#include "listen/hex_dump.h"

#include <QRegularExpression>

namespace dam {

namespace {

constexpr qsizetype bytesInDumpRow = 16;
// A star in a damaged dump must not stand for gigabytes.
constexpr qsizetype mostRepeatedBytes = 4096;

bool isHexWord(QStringView word)
{
    return std::ranges::all_of(word, [](QChar digit) {
        return digit.unicode() < 0x80 && std::isxdigit(digit.unicode()) != 0;
    });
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
        if (at < line.size() && line[at].unicode() < 0x80 && line[at].isLetterOrNumber())
            continue;
        if (at > start)
            words.append(withoutHexMark(line.sliced(start, at - start)));
        start = at + 1;
    }
    return words;
}

QByteArray longestRunIn(QStringView line)
{
    QByteArray longestRun;
    QByteArray run;
    QStringView longestWord;
    for (const QStringView word : wordsIn(line)) {
        const bool isBytes = word.size() % 2 == 0 && isHexWord(word);
        if (isBytes && word.size() == 2)
            run += word.toLatin1();
        else
            run.clear();
        if (run.size() > longestRun.size())
            longestRun = run;
        if (isBytes && word.size() > longestWord.size())
            longestWord = word;
    }
    // Beside spaced bytes, a short word is a counter.
    constexpr qsizetype longestCounter = 8;
    const bool isUnspaced =
        longestRun.isEmpty() || longestWord.size() > std::max(longestRun.size(), longestCounter);
    return QByteArray::fromHex(isUnspaced ? longestWord.toLatin1() : longestRun);
}

class DumpReader
{
public:
    explicit DumpReader(QDate day)
        : m_day(day)
    {
    }

    void read(QString line)
    {
        takeTime(line);
        const QByteArray bytes = takeRow(line).value_or(longestRunIn(line));
        if (!bytes.isEmpty())
            dump.chunks.append({bytes, m_time});
    }

    HexDump dump;

private:
    void takeTime(QString &line)
    {
        static const QRegularExpression stamp(
            uR"((?:(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})[ T,;\t]+)?(?<![\d:])(\d\d?):(\d\d):(\d\d)(?:[.,:](\d{3,9}))?(?![\w]|:\w))"_s);
        const QRegularExpressionMatch match =
            line.contains(u':') ? stamp.match(line) : QRegularExpressionMatch();
        if (!match.hasMatch())
            return;
        const auto number = [&](int group) {
            return match.capturedView(group).left(group == 7 ? 3 : 4).toInt();
        };
        const QTime time(number(4), number(5), number(6), number(7));
        if (!time.isValid())
            return;
        if (!dump.origin.isValid()) {
            const QDate date(number(1), number(2), number(3));
            dump.origin =
                QDateTime(date.isValid() && match.capturedLength(1) == 4 ? date : m_day, time);
            m_timeOfDay = time;
        }
        Duration step = 1ms * m_timeOfDay.msecsTo(time);
        if (step < -12h)
            step += 24h;
        if (step > 0s) {
            m_time += step;
            m_timeOfDay = time;
        }
        line.replace(match.capturedStart(), match.capturedLength(), u" z "_s);
    }

    /// For a row of hexdump or xxd: an offset, up to sixteen bytes, and their characters.
    std::optional<QByteArray> takeRow(const QString &line)
    {
        static const QRegularExpression row(
            uR"(^([0-9a-fA-F]{4,8})(?:h?: ((?: ?(?:[0-9a-fA-F]{2}){1,2}(?= |$))+)|  ([0-9a-fA-F ]+)\||$))"_s);
        if (line == u"*") {
            m_repeatsRow = true;
            return QByteArray();
        }
        const QRegularExpressionMatch match = row.match(line);
        const QString digits = match.captured(2) + match.captured(3);
        if (!match.hasMatch() || (digits.isEmpty() && m_lastRow.isEmpty()))
            return std::nullopt;

        const qsizetype offset = match.capturedView(1).toInt(nullptr, 16);
        QByteArray bytes;
        if (const qsizetype missing = offset - m_nextOffset;
            m_repeatsRow && missing < mostRepeatedBytes)
            bytes = m_lastRow.repeated(missing / bytesInDumpRow);
        m_repeatsRow = false;
        m_lastRow = QByteArray::fromHex(digits.toLatin1());
        m_nextOffset = offset + m_lastRow.size();
        return bytes + m_lastRow;
    }

    const QDate m_day;
    QTime m_timeOfDay;
    TimePoint m_time;
    QByteArray m_lastRow;
    qsizetype m_nextOffset = 0;
    bool m_repeatsRow = false;
};

} // namespace

HexDump readHexDump(const QString &text, QDate day)
{
    DumpReader reader(day);
    const char16_t lineEnd = text.contains(u'\n') ? u'\n' : u'\r';
    for (const QStringView line : QStringView(text).tokenize(lineEnd))
        reader.read(line.trimmed().toString());
    return reader.dump;
}

} // namespace dam
