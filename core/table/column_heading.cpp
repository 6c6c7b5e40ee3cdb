#include "table/column_heading.h"

#include "catalogue/value_parser.h"
#include "table/table_units.h"

#include <QHash>
#include <QRegularExpression>

namespace dam {

namespace {

enum class Word {
    Time,
    Start,
    Duration,
    Value,
    Voltage,
    Current,
    Channel,
    UnitName,
    Remark,
    Step,
    Filler
};

const QHash<QString, Word> &vocabulary()
{
    static const QHash<QString, Word> words = [] {
        const std::initializer_list<std::pair<Word, const char *>> rows{
            {Word::Time,
             "time times t x timestamp elapsed runtime zeit temps 时间 时刻 时间点 时间戳"},
            {Word::Start, "start at begin 开始 起始"},
            {Word::Duration,
             "duration dwell hold length dt δt dauer haltezeit 时长 持续 保持 停留"},
            {Word::Value,
             "value values val y output out setpoint set point sp sv level signal amplitude target "
             "command "
             "data wert sollwert ausgang valeur 值 数值 输出 设定 给定 幅值 目标 信号"},
            {Word::Voltage, "voltage u spannung 电压"},
            {Word::Current, "current i strom 电流"},
            {Word::Channel, "channel ch ao kanal 通道"},
            {Word::UnitName, "unit units einheit 单位"},
            {Word::Remark,
             "note notes remark remarks comment comments description name label no nr number index "
             "row id "
             "date bemerkung kommentar notiz datum 备注 说明 注释 描述 名称 序号 编号 日期"},
            {Word::Step, "step schritt 步 步骤 步序"},
            {Word::Filler, "in of from since the total relative cumulative analog loop dc 经过 "
                           "累计 运行 相对 已用 模拟量"}};
        QHash<QString, Word> all;
        for (const auto &[kind, row] : rows) {
            for (const QString &word : QString::fromUtf8(row).split(u' '))
                all.insert(word, kind);
        }
        return all;
    }();
    return words;
}

bool isKnownWord(const QString &word)
{
    return vocabulary().contains(word) || !unitSymbolOf(word).isEmpty();
}

/// "timems" and "持续时间" as known words, the longest first. Empty if that cannot be done.
QStringList splitIntoKnownWords(const QString &run)
{
    if (isKnownWord(run))
        return {run};
    const auto isLoneLetter = [](const QString &word) {
        return word.size() == 1 && word[0].unicode() < 0x80;
    };
    for (qsizetype size = run.size() - 1; size > 0; --size) {
        const QString first = run.first(size);
        const QString rest = run.sliced(size);
        if (isLoneLetter(first) || isLoneLetter(rest) || !isKnownWord(first))
            continue;
        if (const QStringList others = splitIntoKnownWords(rest); !others.isEmpty())
            return QStringList{first} + others;
    }
    return {};
}

QStringList wordsOf(const QString &name)
{
    constexpr qsizetype longestRun = 24;
    static const QRegularExpression run(uR"(\p{L}+(?::\p{L}+)*|%|\d+)"_s);
    QStringList words;
    for (const auto &match : run.globalMatch(plainInput(name).toLower())) {
        const QString text = match.captured();
        const QStringList known =
            text.size() <= longestRun ? splitIntoKnownWords(text) : QStringList();
        words += known.isEmpty() ? QStringList{text} : known;
    }
    return words;
}

/// What the words of a name add up to.
struct HeadingWords
{
    explicit HeadingWords(const QString &name);
    bool has(Word kind) const { return kinds.contains(kind); }
    ColumnHeading::Meaning meaning(const QString &unit) const;

    QList<Word> kinds;
    QStringList units;
    bool hasUnknownWord = false;
};

HeadingWords::HeadingWords(const QString &name)
{
    static const QRegularExpression channelName(
        uR"(\b(channel|ch|kanal|output|out)[ _-]?[a-h]\b|通道 ?[a-h]\b|(?<=\d)[iv](?=\.))"_s,
        QRegularExpression::CaseInsensitiveOption);
    // The A of "Channel A" is no ampere, and the v of "ao0v.value" is no volt.
    for (const QString &word : wordsOf(QString(name).replace(channelName, u" channel "_s))) {
        if (vocabulary().contains(word))
            kinds.append(vocabulary()[word]);
        else if (const QString unit = unitSymbolOf(word); !unit.isEmpty())
            units.append(unit);
        else if (!word.front().isDigit())
            hasUnknownWord = true;
    }
    // A lone "A" may be a column's letter, and "MV" is what controllers call their output.
    if ((units.contains(u"A") && !has(Word::Current) && name.size() < 3) || name == u"MV") {
        units.clear();
        hasUnknownWord = true;
    }
}

ColumnHeading::Meaning HeadingWords::meaning(const QString &unit) const
{
    const bool namesSignal =
        has(Word::Value) || has(Word::Voltage) || has(Word::Current) || has(Word::Channel);
    if (has(Word::Duration) && !namesSignal)
        return ColumnHeading::Duration;
    if (has(Word::Time) && has(Word::Step) && !has(Word::Start))
        return ColumnHeading::Unknown; // it could be either
    if (has(Word::Time) && (!namesSignal || isTimeUnit(unit)))
        return ColumnHeading::Time;
    if (namesSignal && !isTimeUnit(unit))
        return ColumnHeading::Value;
    if (has(Word::UnitName) && unit.isEmpty())
        return ColumnHeading::UnitOfValue;
    if (has(Word::Remark) || (has(Word::Step) && unit.isEmpty()))
        return ColumnHeading::Remark;
    if (hasUnknownWord || has(Word::Step) || namesSignal)
        return ColumnHeading::Unknown;
    if (has(Word::Start) || isTimeUnit(unit))
        return ColumnHeading::Time;
    return unit.isEmpty() ? ColumnHeading::Unknown : ColumnHeading::Value;
}

} // namespace

ColumnHeading ColumnHeading::parse(const QString &text)
{
    static const QRegularExpression bracketed(uR"(^(.*?)[\s_]*[(\[（【]([^(\[（【]*)[)\]）】]$)"_s);
    // "FV-101" and the like.
    static const QRegularExpression tag(uR"(\b[A-Z]{2,4}-?\d{2,5}[A-Z]?\b)"_s);
    constexpr qsizetype longestHeading = 200;

    ColumnHeading heading{.text = text.simplified().left(longestHeading)};
    heading.name = heading.text;
    if (const auto match = bracketed.match(heading.text); match.hasMatch()) {
        heading.name = match.captured(1);
        heading.addUnit(match.captured(2));
    }

    const HeadingWords words(QString(heading.name).replace(tag, u"channel"_s));
    // Among unknown words, what looks like a unit may be none: "tank B max min".
    if (!heading.isUnitStated || !words.hasUnknownWord) {
        for (const QString &unit : words.units)
            heading.addUnit(unit);
    }
    if (!heading.isUnitStated && words.has(Word::Voltage))
        heading.unit = u"V"_s;
    if (!heading.isUnitStated && words.has(Word::Current))
        heading.unit = u"mA"_s;
    heading.meaning = words.meaning(heading.unit);
    heading.isUnderstood = !words.hasUnknownWord && heading.meaning != Unknown;
    return heading;
}

QString ColumnHeading::format(const QString &name, const QString &unit)
{
    return unit.isEmpty() ? name : u"%1 (%2)"_s.arg(name, unit);
}

void ColumnHeading::addUnit(const QString &written)
{
    // "4-20 mA" says no more than "mA" does.
    static const QRegularExpression dressing(
        uR"(^(?:(?:in|unit:|单位:?)\s*)?(?:[±+-]?\d+\s*(?:(?:-|–|~|\.\.|to)\s*[+-]?\d+)?\s*)?)"_s);
    QString symbol = unitSymbolOf(written);
    if (symbol.isEmpty() && !splitNumber(written))
        symbol = unitSymbolOf(plainInput(written).remove(dressing));
    if (symbol.isEmpty())
        symbol = written.trimmed();
    if (symbol.isEmpty() || (isUnitStated && symbol == unit))
        return;
    unit = isUnitStated ? unit + u", "_s + symbol : symbol;
    isUnitStated = true;
}

} // namespace dam
