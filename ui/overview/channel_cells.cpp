#include "ui/overview/channel_cells.h"

#include "catalogue/value_format.h"
#include "control/safety_summary.h"
#include "listen/overheard_words.h"
#include "table/csv_writer.h"

namespace dam::ui {

namespace {

Reading terminalReadingOf(const PlantChannel &row)
{
    const Point *value = row.point(Role::Value);
    if (value)
        return row.module->reading(&row.module->pointAtTerminals(*value));
    return {};
}

Text shownValue(const PlantChannel &row, Role role)
{
    const Point *point = row.point(role);
    return point ? displayText(*point, row.reading(role)) : Text();
}

Text stateOf(const PlantChannel &row)
{
    const Troubles troubles = troublesOf(*row.module).value(row.channel ? row.channel->index : 0);
    const auto worst = troubles.worst();
    const Snapshot &snapshot = row.module->snapshot();
    if (worst && worst != Trouble::Offline)
        return titleOf(*worst);
    if (worst || !snapshot.isOverheard() || !row.channel)
        return snapshot.describePresence();
    const Text age =
        describeAge(snapshot, row.point(Role::Value), row.module->line().clock().now());
    return age.isEmpty() ? Text::tr("Not heard") : age;
}

Text wordsFor(const PlantChannel &row, Column column)
{
    const ChannelLabel label = row.label();
    const Reading value = terminalReadingOf(row);
    switch (column) {
    case Column::Tag:
        return Text::plain(label.tag);
    case Column::Module:
        return row.module->entry().name.isEmpty() ? Text::plain(row.module->entry().scriptName())
                                                  : row.module->title();
    case Column::Channel:
        return row.channel ? row.channel->title : Text();
    case Column::Value:
        if (value.isStale())
            return Text::plain(u"—"_s);
        if (!row.channel)
            return {};
        return displayText(*row.point(Role::Value), value);
    case Column::Process:
        if (!label.scale || !value.range || !value.number())
            return {};
        return Text::plain(label.scale->format(*value.number(), *value.range));
    case Column::Scale:
        return Text::plain(label.scale ? label.scale->toString() : QString());
    case Column::Range:
        return value.range ? value.range->title() : Text();
    case Column::PowerUp:
        return shownValue(row, Role::PowerOn);
    case Column::OnLoss:
        return row.channel ? describeOnLoss(row.module->snapshot(), *row.channel) : Text();
    case Column::State:
        break;
    }
    return stateOf(row);
}

} // namespace

Text headingOf(Column column)
{
    const std::array headings{Text::tr("Tag"),           Text::tr("Module"),
                              Text::tr("Channel"),       Text::tr("Value"),
                              Text::tr("Process value"), Text::tr("Process scale"),
                              Text::tr("Range"),         Text::tr("At power-up"),
                              Text::tr("On comm. loss"), Text::tr("State")};
    return headings.at(size_t(column));
}

QString cellOf(const PlantChannel &row, Column column)
{
    return wordsFor(row, column).toString();
}

std::optional<double> numberOf(const PlantChannel &row, Column column)
{
    if (column == Column::PowerUp)
        return row.reading(Role::PowerOn).number();
    const Reading value = terminalReadingOf(row);
    if (column == Column::Value)
        return value.number();
    const auto scale = row.label().scale;
    if (column != Column::Process || !scale || !value.range || !value.number())
        return std::nullopt;
    return scale->valueOf(*value.number(), *value.range);
}

std::optional<double> fillOf(const PlantChannel &row)
{
    const Reading value = terminalReadingOf(row);
    const auto number = value.number();
    if (!number || !value.range)
        return number;
    if (value.range->isOpen)
        return std::nullopt;
    return std::clamp(value.range->percentOf(*number) / 100, 0.0, 1.0);
}

QString spreadsheetText(const QList<PlantChannel> &rows)
{
    constexpr int unitColumn = int(Column::Value) + 1;
    QStringList headings;
    for (int i = 0; i < channelColumnCount; ++i)
        headings.append(headingOf(Column(i)).toString());
    headings.insert(unitColumn, Text::tr("Signal unit").toString());
    QByteArray lines = csvLine(headings, u'\t');
    for (const PlantChannel &row : rows) {
        QStringList cells;
        for (int i = 0; i < channelColumnCount; ++i) {
            const auto number =
                Column(i) == Column::PowerUp ? std::nullopt : numberOf(row, Column(i));
            cells.append(number ? shortNumber(*number) : cellOf(row, Column(i)));
        }
        const Range *range = row.reading(Role::Value).range;
        cells.insert(unitColumn, range ? range->unit.symbol() : QString());
        lines += csvLine(cells, u'\t');
    }
    return QString::fromUtf8(lines);
}

} // namespace dam::ui
