#include "ui/overview/channel_cells.h"

#include "catalogue/value_format.h"
#include "control/safety_summary.h"
#include "listen/overheard_words.h"

namespace dam::ui {

namespace {

Reading terminalReadingOf(const PlantChannel &row)
{
    const Point *value = row.point(Role::Value);
    if (value)
        return row.module->reading(&row.module->pointAtTerminals(*value));
    return {};
}

/// For the columns of settings.
Text settingIn(const Snapshot &snapshot, const PlantChannel &row, Column column)
{
    if (!row.channel)
        return {};
    if (column == Column::OnLoss)
        return describeOnLoss(snapshot, *row.channel);
    if (column == Column::Range) {
        const Range *range = snapshot.rangeOf(*row.channel);
        return range ? range->title() : Text();
    }
    const Point *powerOn = row.point(Role::PowerOn);
    return powerOn ? readoutText(*powerOn, snapshot.reading(powerOn)) : Text();
}

Text signalOf(const PlantChannel &row)
{
    const Reading value = terminalReadingOf(row);
    if (value.isStale())
        return Text::plain(u"—"_s);
    if (!row.channel)
        return {};
    return readoutText(*row.point(Role::Value), value);
}

Text processValueOf(const PlantChannel &row)
{
    const std::optional<ProcessScale> scale = row.label().scale;
    const Reading value = terminalReadingOf(row);
    const std::optional<double> number = value.number();
    if (!scale || !value.range || !number)
        return signalOf(row);
    return Text::plain(scale->readout(*number, *value.range));
}

Text stateOf(const PlantChannel &row, const Troubles &troubles)
{
    const auto worst = troubles.worst();
    const Snapshot &snapshot = row.module->snapshot();
    if (worst && worst != Trouble::Offline)
        return titleOf(*worst);
    if (snapshot.isAway() || !snapshot.isOverheard() || !row.channel)
        return snapshot.describePresence();
    const Text age =
        describeAge(snapshot, row.point(Role::Value), row.module->line().clock().now());
    return age.isEmpty() ? Text::tr("Not heard") : age;
}

Text wordsFor(const PlantChannel &row, const Troubles &troubles, Column column)
{
    const ChannelLabel label = row.label();
    const ModuleEntry &entry = row.module->entry();
    switch (column) {
    case Column::Tag:
        return Text::plain(label.tag);
    case Column::Description:
        return Text::plain(label.description);
    case Column::Value:
        return processValueOf(row);
    case Column::Signal:
        return label.scale ? signalOf(row) : Text();
    case Column::State:
        return stateOf(row, troubles);
    case Column::Module:
        return Text::plain(entry.scriptName());
    case Column::Channel:
        return row.channel ? row.channel->title : Text();
    case Column::Scale:
        return Text::plain(label.scale ? label.scale->toString() : QString());
    case Column::Range:
    case Column::PowerUp:
    case Column::OnLoss:
        break;
    }
    if (row.module->snapshot().isAway() && !entry.settings.isEmpty())
        return settingIn(entry.savedSnapshot(), row, column);
    return settingIn(row.module->snapshot(), row, column);
}

} // namespace

Text headingOf(Column column)
{
    const std::array headings{
        Text::tr("Tag"),         Text::tr("Description"),  Text::tr("Value"),
        Text::tr("Signal"),      Text::tr("State"),        Text::tr("Module"),
        Text::tr("Channel"),     Text::tr("Range"),        Text::tr("Process scale"),
        Text::tr("At power-up"), Text::tr("On comm. loss")};
    return headings.at(size_t(column));
}

Column signalColumnOf(const PlantChannel &row)
{
    return row.label().scale ? Column::Signal : Column::Value;
}

QString cellOf(const PlantChannel &row, const Troubles &troubles, Column column)
{
    return wordsFor(row, troubles, column).toString();
}

QString savedCellIfDifferent(const PlantChannel &row, Column column)
{
    if (column != Column::Range && column != Column::PowerUp && column != Column::OnLoss)
        return {};
    const Text saved = settingIn(row.module->entry().savedSnapshot(), row, column);
    if (saved.toString() == settingIn(row.module->snapshot(), row, column).toString())
        return {};
    return saved.toString();
}

std::optional<double> numberOf(const PlantChannel &row, Column column)
{
    if (column == Column::PowerUp)
        return row.reading(Role::PowerOn).number();
    const Reading value = terminalReadingOf(row);
    const std::optional<double> number = value.number();
    if (column == signalColumnOf(row))
        return number;
    const auto scale = row.label().scale;
    if (column != Column::Value || !scale || !value.range || !number)
        return std::nullopt;
    return scale->valueOf(*number, *value.range);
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

QStringList sheetHeadings()
{
    QStringList headings;
    for (int i = 0; i < channelColumnCount; ++i)
        headings.append(headingOf(Column(i)).toString());
    headings.insert(int(Column::Signal) + 1, Text::tr("Signal unit").toString());
    headings.insert(int(Column::Value) + 1, Text::tr("Unit").toString());
    return headings;
}

QStringList sheetRowOf(const PlantChannel &row, const Troubles &troubles)
{
    QStringList cells;
    for (int i = 0; i < channelColumnCount; ++i)
        cells.append(cellOf(row, troubles, Column(i)));
    for (const Column column : {Column::Value, Column::Signal}) {
        if (const auto number = numberOf(row, column))
            cells[int(column)] = shortNumber(*number);
    }
    const Range *range = row.reading(Role::Value).range;
    const QString signalUnit = range ? range->unit.symbol() : QString();
    const std::optional<ProcessScale> scale = row.label().scale;
    cells.insert(int(Column::Signal) + 1, scale ? signalUnit : QString());
    cells.insert(int(Column::Value) + 1, scale ? scale->unit : signalUnit);
    return cells;
}

} // namespace dam::ui
