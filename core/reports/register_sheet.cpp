#include "reports/register_sheet.h"
#include "catalogue/value_format.h"

namespace dam {

namespace {

QString precise(double value)
{
    return QString::number(value, 'g', 10);
}

std::pair<QString, QString> functionsOf(const Point &point, Protocol protocol)
{
    if (isComputerLink(protocol))
        return {u"WR"_s, u"BW"_s};
    const auto digits = [](const Request &request) { return QString::number(request.function()); };
    return {digits(Request::read(point.block)),
            point.isWritable() ? digits(Request::write(point.block, Words(point.block.count)))
                               : QString()};
}

double floatStepOf(const Point &point)
{
    return point.encoding == Encoding::Float ? Code::floatStep : 1;
}

QString encodingOf(const Point &point)
{
    QList<Text> parts;
    if (point.encoding != Encoding::Unsigned)
        parts.append(Text::plain(nameOf(encodingNames, point.encoding)));
    if (point.mask != 0)
        parts.append(Text::tr("mask %1").arg(hexNumber(point.mask, 4)));
    if (point.hasSwappedBytes)
        parts.append(Text::tr("low byte first"));
    for (const auto &[isOn, code] : point.writeCodes.asKeyValueRange())
        parts.append(Text::tr("write %1 for %2").arg(hexNumber(code, 4), scriptText(isOn)));
    if (point.block.count > 1 && point.type != Point::Digits && point.type != Point::Network)
        parts.append(point.isHighWordFirst ? Text::tr("high word first")
                                           : Text::tr("low word first"));
    for (const Choice &choice : point.choices)
        parts.append(Text::plain(u"%1=%2"_s.arg(QString::number(choice.code.value), choice.name)));
    return Text::list(parts).toString();
}

/// First and last code, then unit, gain and offset, for the signal and for the process.
QStringList scalingOf(const Point &point, const Range *range,
                      const std::optional<ProcessScale> &scale)
{
    QStringList cells;
    if (range) {
        cells << QString::number(range->first.value) << QString::number(range->last.value)
              << range->unit.symbol() << precise(range->step / floatStepOf(point))
              << precise(range->valueAtZero);
    } else if (point.type == Point::Number) {
        cells << QString::number(point.lowest.value) << QString::number(point.highest.value)
              << point.unit.symbol() << precise(point.step / floatStepOf(point))
              << precise(point.offset);
    }
    if (range && scale) {
        cells << scale->unit
              << precise((scale->high - scale->low) * range->step / floatStepOf(point)
                         / range->span())
              << precise(scale->valueOf(range->valueAtZero, *range));
    }
    // A float has no codes, and its gain applies to the number itself.
    if (point.encoding == Encoding::Float && !cells.isEmpty())
        cells[0] = cells[1] = QString();
    constexpr int columns = 8;
    cells.resize(columns);
    return cells;
}

QStringList lineSettingsOf(const Station &station)
{
    if (station.protocol == Protocol::Tcp)
        return QStringList(4);
    const SerialSettings &serial = station.serial;
    return {QString::number(serial.baud), QString::number(serial.dataBits),
            nameOf(parityNames, serial.parity), QString::number(serial.stopBits)};
}

QStringList rowOf(const Survey &module, const Point &point)
{
    const Target &target = module.entry.target;
    const Model &model = *target.model;
    const ChannelLabel label = module.entry.labelOf(point);
    const Range *range =
        point.type == Point::Analog ? module.rangeOf(*model.channelOf(point)) : nullptr;
    const auto [read, write] = functionsOf(point, target.station.protocol);
    const bool isLink = isComputerLink(target.station.protocol);
    return QStringList{module.entry.name,
                       model.name,
                       target.endpoint.toString(),
                       nameOf(protocolNames, target.station.protocol),
                       QString::number(target.station.address),
                       label.tag,
                       point.name,
                       point.title().toString(),
                       isLink ? u"M%1"_s.arg(point.block.address) : point.block.manualNumber(),
                       QString::number(point.block.address),
                       QString::number(point.block.count),
                       read,
                       write,
                       range ? range->title().toString() : QString()}
           + scalingOf(point, range, label.scale)
           + QStringList{encodingOf(point),
                         model.claimsAbout(point, module.snapshot.confirmed, range).toString(),
                         label.description, label.terminal}
           + lineSettingsOf(target.station);
}

} // namespace

Sheet registerSheet(const QList<Survey> &modules, SheetPoints which)
{
    const QList<Text> headings{Text::tr("Module"),
                               Text::tr("Model"),
                               Text::tr("Line"),
                               Text::tr("Protocol"),
                               Text::tr("Address"),
                               Text::tr("Tag"),
                               Text::tr("Point"),
                               Text::tr("Description"),
                               Text::tr("Manual number"),
                               Text::tr("Wire address"),
                               Text::tr("Count"),
                               Text::tr("Read function"),
                               Text::tr("Write function"),
                               Text::tr("Range"),
                               Text::tr("First code"),
                               Text::tr("Last code"),
                               Text::tr("Unit"),
                               Text::tr("Value per code"),
                               Text::tr("Value at code 0"),
                               Text::tr("Process unit"),
                               Text::tr("Process value per code"),
                               Text::tr("Process value at code 0"),
                               Text::tr("Encoding"),
                               Text::tr("Assumed"),
                               Text::tr("Service"),
                               Text::tr("Terminal"),
                               Text::tr("Baud rate"),
                               Text::tr("Data bits"),
                               Text::tr("Parity"),
                               Text::tr("Stop bits")};
    QList<QStringList> rows;
    for (const Survey &module : modules) {
        if (!module.entry.target.model)
            continue;
        for (const Point &point : module.entry.target.model->points) {
            if (point.block.table != Table::File && (point.isLive || which == SheetPoints::All))
                rows.append(rowOf(module, point));
        }
    }
    return Sheet::of(headings, rows);
}

} // namespace dam
