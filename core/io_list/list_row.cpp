#include "io_list/list_row.h"

#include "catalogue/value_parser.h"
#include "table/row_reader.h"

#include <QRegularExpression>

namespace dam {

namespace {

QString squeezed(const QString &text)
{
    return plainInput(text).remove(u' ').toLower();
}

std::optional<Channel::Kind> channelKindIn(const QString &text)
{
    static const QList<std::pair<Channel::Kind, QRegularExpression>> kinds{
        {Channel::AnalogOutput,
         QRegularExpression(u"^(a[oq](?![a-z])|analog(ue)?out|模拟量?输出)"_s)},
        {Channel::AnalogInput,
         QRegularExpression(u"^((ai|rtd|tc)(?![a-z])|analog(ue)?in|模拟量?输入|热电)"_s)},
        {Channel::DigitalOutput,
         QRegularExpression(
             u"^((d[oq]|ro)(?![a-z])|digitalout|relay|(数字|开关)量?输出|继电器)"_s)},
        {Channel::DigitalInput,
         QRegularExpression(u"^(di(?![a-z])|digitalin|(数字|开关)量?输入)"_s)}};
    for (const auto &[kind, words] : kinds) {
        if (squeezed(text).contains(words))
            return kind;
    }
    return std::nullopt;
}

/// From "4-20 mA", "±10V", "4~20mA HART" or the range's own name.
const Range *rangeCalled(const Channel &channel, const QString &text)
{
    static const QRegularExpression bothWays(uR"(^(?:±|\+/?-)\s*([\d.,]+))"_s);
    static const QRegularExpression remark(uR"((?<=ma|v|°c)(dc|[ ,(].*)$)"_s);
    for (const Range &range : channel.ranges) {
        if (squeezed(range.name) == squeezed(text))
            return &range;
    }
    const auto ends = ProcessScale::parse(
        plainInput(text).toLower().replace(bothWays, uR"(-\1..\1)"_s).remove(remark));
    if (!ends || !*ends || (*ends)->unit.isEmpty())
        return nullptr;
    const ProcessScale &span = **ends;
    const Range *found = nullptr;
    for (const Range &range : channel.ranges) {
        const auto isEnd = [&](double written, double end) {
            const auto value = parseQuantity(shortNumber(written) + span.unit, range.unit);
            return value && std::abs(*value - end) < range.span() * 1e-6;
        };
        // Two sensors may have the same ends.
        if (isEnd(span.low, range.low) && isEnd(span.high, range.high)
            && std::exchange(found, &range))
            return nullptr;
    }
    return found;
}

bool isInSignalUnit(const Channel &channel, const ProcessScale &scale)
{
    return std::ranges::any_of(
        channel.ranges, [&](const Range &range) { return scale.hasUnit(range.unit.symbol()); });
}

} // namespace

ListRow::ListRow(const ListTable::Row &row, const ListColumns &columns)
    : m_row(&row)
    , m_columns(&columns)
{
}

QString ListRow::cell(ListField field) const
{
    static const QRegularExpression nothing(u"^([-–—－/]+|N/?A|无)$"_s,
                                            QRegularExpression::CaseInsensitiveOption);
    QString text = m_row->cells.value(m_columns->value(field, -1));
    if (text.contains(nothing))
        text.clear();
    return text;
}

QString ListRow::tag() const
{
    static const QRegularExpression spare(u"^(spare|备用)$"_s,
                                          QRegularExpression::CaseInsensitiveOption);
    return cell(ListField::Tag).remove(spare);
}

Result<> ListRow::checkFormulas() const
{
    for (const auto &[field, column] : m_columns->asKeyValueRange()) {
        if (const QString text = m_row->cells.value(column); isBrokenFormula(text))
            return error(
                {Error::BadInput,
                 Text::tr("The formula for “%1” has no result: %2.").arg(titleOf(field), text),
                 Text::tr("Open the list in a spreadsheet program, check that cell, and save it "
                          "again.")});
    }
    return {};
}

std::optional<Channel::Kind> ListRow::kind() const
{
    for (const ListField field : {ListField::Channel, ListField::Type, ListField::Signal}) {
        if (const auto named = channelKindIn(cell(field)))
            return named;
    }
    return std::nullopt;
}

std::optional<int> ListRow::channelNumber() const
{
    static const QRegularExpression form(
        uR"(^(?:[ad][ioq]|ch(?:an(?:nel)?)?|in|out|通道|第)?[-_.#]?(\d{1,3})(?:路|通道|[vi]|[.,]0+)?$)"_s);
    const QRegularExpressionMatch match = form.match(squeezed(cell(ListField::Channel)));
    if (!match.hasMatch())
        return std::nullopt;
    return match.captured(1).toInt();
}

const Channel *ListRow::channelNamedIn(const Model &model) const
{
    const QString wanted = squeezed(cell(ListField::Channel)).section(u'.', 0, 0);
    for (const Channel &channel : model.channels) {
        if (wanted == channel.name || wanted == squeezed(channel.title.toString(Language::English))
            || wanted == squeezed(channel.title.toString(Language::Chinese)))
            return &channel;
    }
    return nullptr;
}

const Channel *ListRow::channelIn(const ModuleEntry &module, std::optional<int> firstChannel) const
{
    const Model &model = *module.target.model;
    const Channel *named = channelNamedIn(model);
    const std::optional<int> number = channelNumber();
    if (!number || (named && firstChannel != 1))
        return named;

    QList<const Channel *> fitting;
    for (const Channel &channel : model.channels) {
        const bool isOfKind =
            named ? channel.group == named->group : kind().value_or(channel.kind) == channel.kind;
        if (isOfKind && channel.number == *number - firstChannel.value_or(0)
            && channel.rangeSources.isEmpty())
            fitting.append(&channel);
    }
    const QString signal = cell(ListField::Signal) + cell(ListField::Range);
    const auto carriesSignal = [&](const Channel *channel) {
        return rangeCalled(*channel, signal) != nullptr;
    };
    if (std::ranges::any_of(fitting, carriesSignal))
        fitting.removeIf(std::not_fn(carriesSignal));
    const bool hasScale =
        !(cell(ListField::Scale) + cell(ListField::Range) + cell(ListField::High)).isEmpty();
    if (hasScale && fitting.size() > 1)
        fitting.removeIf([](const Channel *channel) { return !channel->isAnalog(); });
    if (fitting.size() > 1)
        fitting.removeIf(
            [&](const Channel *channel) { return channel->kind != channelKindIn(module.name); });
    return fitting.size() == 1 ? fitting.first() : nullptr;
}

Result<const Range *> ListRow::rangeFor(const Channel &channel) const
{
    const QString signal = cell(ListField::Signal);
    if (channel.ranges.isEmpty() || !channel.rangeSources.isEmpty())
        return static_cast<const Range *>(nullptr);
    if (signal.isEmpty() || channelKindIn(signal))
        return rangeCalled(channel, cell(ListField::Range));
    if (const Range *range = rangeCalled(channel, signal))
        return range;

    QStringList offered;
    for (const Range &range : channel.ranges) {
        // "Pt100" leaves the ends open.
        if (squeezed(range.sensor) == squeezed(signal))
            return static_cast<const Range *>(nullptr);
        offered.append(range.name);
    }
    return Error{Error::BadInput, Text::tr("%1 has no range “%2”.").arg(channel.title, signal),
                 Text::tr("Choose from: %1.").arg(offered.join(u", "))};
}

Result<std::optional<ProcessScale>> ListRow::scaleFor(const Channel &channel) const
{
    const std::optional<ProcessScale> none;
    if (!channel.isAnalog())
        return none;
    const bool isSurelyScale = m_columns->contains(ListField::Scale);
    auto scale = scaleOfCells(cell(ListField::Scale), cell(ListField::Low), cell(ListField::High),
                              cell(ListField::Unit));
    if (scale && !*scale && !isSurelyScale && !rangeCalled(channel, cell(ListField::Range)))
        scale = scaleOfCells(cell(ListField::Range), {}, {}, cell(ListField::Unit));
    if (!scale || !*scale || isSurelyScale)
        return scale;

    // The ends of an RTD's row, or "4" and "20" under "mA", are no second scale.
    const Range *signal = rangeCalled(channel, cell(ListField::Signal));
    if (signal ? (*scale)->hasUnit(signal->unit.symbol()) : isInSignalUnit(channel, **scale))
        return none;
    return scale;
}

Error ListRow::error(const Error &fault) const
{
    return {fault.kind, Text::tr("Line %1: %2").arg(line(), fault.cause), fault.remedy};
}

Result<std::optional<ProcessScale>> scaleOfCells(const QString &whole, const QString &low,
                                                 const QString &high, const QString &unit)
{
    const bool hasEnds = !low.isEmpty() || !high.isEmpty();
    auto scale = ProcessScale::parse(hasEnds ? low + u" .. "_s + high : whole);
    if (!scale || !*scale || !(*scale)->unit.isEmpty())
        return scale;
    return std::optional(ProcessScale{(*scale)->low, (*scale)->high, unit.simplified()});
}

Result<> checkDecimalMarks(const QList<ListRow> &rows)
{
    static const QRegularExpression decimalComma(uR"(\d,\d)"_s);
    static const QRegularExpression mayBeGrouped(
        uR"((?<![\d,])(?<!\d\.)[1-9]\d{0,2}\.\d{3}(?!\d))"_s);
    const ListRow *doubtful = nullptr;
    bool hasDecimalComma = false;
    for (const ListRow &row : rows) {
        for (const ListField field : {ListField::Scale, ListField::Range, ListField::Low,
                                      ListField::High, ListField::Fail, ListField::Timeout}) {
            const QString text = row.cell(field);
            hasDecimalComma = hasDecimalComma || text.contains(decimalComma);
            if (!doubtful && text.contains(mayBeGrouped))
                doubtful = &row;
        }
    }
    if (!doubtful || !hasDecimalComma)
        return {};
    return mayGroupThousandsError(doubtful->line());
}

} // namespace dam
