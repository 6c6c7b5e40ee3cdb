#include "calibration/procedure.h"

#include "base/files.h"
#include "catalogue/value_parser.h"

#include <QRegularExpression>

namespace dam {

Result<> Procedure::use(const Reference &reference)
{
    particulars.reference = reference.instrument.isEmpty() ? reference.name : reference.instrument;
    particulars.referenceSerial = reference.serialNumber;
    particulars.referenceDue = reference.due;
    particulars.traceability = reference.traceability;
    accuracies = reference.accuracies;
    if (reference.meter.isEmpty())
        return {};
    return storeIn(meter.emplace(), MeterAddress::parse(reference.meter));
}

QList<Procedure::Stop> Procedure::routeFor(const Channel &channel) const
{
    const double margin = channel.isOutput() ? 0 : inputMargin;
    QList<Stop> stops;
    for (const double wanted : levels) {
        const double level = std::clamp(wanted, margin, 100 - margin);
        if (stops.isEmpty() || stops.last().level != level)
            stops.append({level, false});
    }
    for (qsizetype i = stops.size() - 2; goesBackDown && i >= 0; --i)
        stops.append({stops[i].level, true});
    return stops;
}

Result<> Procedure::check() const
{
    for (const Channel *channel : channels) {
        if (const double limit = tolerance.value_or(channel->accuracy); limit <= 0 || limit > 100) {
            return Error{Error::BadInput,
                         Text::tr("%1 has no usable tolerance.").arg(channel->title),
                         Text::tr("Give one above 0 and up to 100, in percent of span.")};
        }
    }
    if (asFound && !asFound->voidReason.isEmpty()) {
        return Error{Error::BadInput,
                     Text::tr("Record %1 is void: %2").arg(asFound->number, asFound->voidReason),
                     Text::tr("Choose the as-found record of the same channel.")};
    }
    if (asFound && std::ranges::none_of(channels, [&](const Channel *channel) {
            return std::ranges::count(asFound->runs, channel->name, &ChannelRun::channel) > 0;
        })) {
        return Error{Error::BadInput,
                     Text::tr("Record %1 has none of these channels.").arg(asFound->number),
                     Text::tr("Choose the as-found record of the same channel.")};
    }
    return checkAbsent(copyPath, Text::tr("A record is never overwritten: choose another name."));
}

Result<QList<double>> parseLevels(const QString &text)
{
    static const QRegularExpression semicolons(uR"([;\s]+)"_s);
    static const QRegularExpression commas(uR"([,、\s]+)"_s);
    const QString input = plainInput(text).remove(u'%');
    QList<double> levels;
    for (const QString &part :
         input.split(input.contains(u';') ? semicolons : commas, Qt::SkipEmptyParts))
        levels.append(parseNumber(part).value_or(-1));
    const bool isRising = std::ranges::adjacent_find(levels, std::greater_equal()) == levels.end();
    if (!levels.isEmpty() && levels.size() <= Procedure::mostLevels && isRising
        && levels.first() >= 0 && levels.last() <= 100)
        return levels;
    return Error{Error::BadInput, Text::tr("“%1” is not a list of points.").arg(text),
                 Text::tr("Give rising percentages from 0 to 100, as in 0, 25, 50, 75, 100.")};
}

Quantity reachOf(const Range &range)
{
    return {std::max(std::abs(range.low), std::abs(range.high)), range.unit};
}

QList<const Channel *> channelsToCalibrate(const Model &model)
{
    QList<const Channel *> channels =
        model.channelsOf(Channel::AnalogOutput) + model.channelsOf(Channel::AnalogInput);
    channels.removeIf([&](const Channel *channel) {
        const bool isUndriven =
            channel->isOutput() && !model.point(*channel, Role::Value)->isWritable();
        return isUndriven || channel->ranges.isEmpty() || channel->ranges.first().isOpen
               || !channel->rangeSources.isEmpty();
    });
    return channels;
}

Result<QList<const Channel *>> channelsNamed(const Model &model, const QString &name)
{
    QList<const Channel *> channels;
    QStringList names;
    for (const Channel *channel : channelsToCalibrate(model)) {
        names.append(channel->name);
        if (QStringList{u"all"_s, channel->name, channel->name + u".value"_s}.contains(
                name, Qt::CaseInsensitive))
            channels.append(channel);
    }
    if (!channels.isEmpty())
        return channels;
    return Error{Error::BadInput, Text::tr("%1 has no analog channel “%2”.").arg(model.name, name),
                 names.isEmpty() ? Text::tr("Choose a module with analog channels.")
                                 : Text::tr("Choose from: %1.").arg(names.join(u", "))};
}

QList<Text> warningsBefore(const Procedure &procedure, const Snapshot &snapshot, QDate today)
{
    const Model &model = *snapshot.model();
    QList<Text> warnings;
    const bool movesOutputs = std::ranges::any_of(procedure.channels, &Channel::isOutput);
    if (movesOutputs && snapshot.reading(model.point(Role::WatchdogEnabled)).isOn())
        warnings.append(
            Text::tr("The watchdog is enabled. If it is not fed, it trips and spoils the run."));
    for (const Channel *channel : procedure.channels) {
        const Channel *input = model.emergencyInputOf(*channel);
        if (input && snapshot.reading(model.point(*channel, Role::EmergencyEnabled)).isOn())
            warnings.append(
                Text::tr(
                    "The emergency input of %1 is enabled. If %2 goes high, it spoils the run.")
                    .arg(channel->title, input->title));
        const auto drivesOutput = [&](const Point &point) {
            return point.channel == channel->index && point.role == Role::AlarmOutput
                   && snapshot.reading(point).value.value_or(u"none"_s) != Value(u"none"_s);
        };
        if (std::ranges::any_of(model.points, drivesOutput))
            warnings.append(
                Text::tr(
                    "An alarm of %1 drives the digital output, which will switch during the run.")
                    .arg(channel->title));
    }
    if (movesOutputs && snapshot.reading(model.point(Role::CommTimeout)).isOn())
        warnings.append(Text::tr("The communication timeout is on. If the traffic pauses for that "
                                 "long, the module resets."));
    if (procedure.rule == Rule::Guarded && procedure.accuracies.isEmpty())
        warnings.append(
            Text::tr("Guard-banded acceptance needs the reference's accuracy. Unless that is known "
                     "of the meter, the rule will be simple acceptance."));
    if (const QDate due = procedure.particulars.referenceDue; due.isValid() && due < today)
        warnings.append(
            Text::tr("The reference was due for calibration on %1. The record will say so.")
                .arg(due.toString(Qt::ISODate)));
    return warnings;
}

Text loadWarning(const QList<const Channel *> &channels)
{
    QList<Text> outputs;
    for (const Channel *channel : channels) {
        if (channel->isOutput())
            outputs.append(channel->title);
    }
    if (outputs.isEmpty())
        return {};
    return Text::tr("Disconnect %1 from the process: the output will cross its whole range.")
        .arg(Text::list(outputs));
}

Circuit hookUpOf(const Channel &channel, const Range &range)
{
    if (range.isThermocouple) {
        return {channel.title,
                Text::tr("Thermocouple calibrator, by type %1 wire").arg(range.sensor),
                Circuit::Source,
                {{u"TC +"_s, u"+"_s}, {u"TC −"_s, u"−"_s}}};
    }
    const bool isCurrent = range.unit == Unit::Milliamp;
    // Where the model's file names no terminals, only their polarity is said.
    const QStringList terminals = channel.terminals.value(range.unit, {u"+"_s, u"−"_s});
    if (range.unit == Unit::Celsius) {
        Circuit circuit{channel.title, Text::tr("Resistance box or bath"), Circuit::Sensor};
        for (const QString &terminal : terminals)
            circuit.leads.append(
                {terminal, 2 * circuit.leads.size() < terminals.size() ? u"1"_s : u"2"_s});
        return circuit;
    }
    if (!channel.isOutput()) {
        return {channel.title,
                Text::tr("Calibrator"),
                Circuit::Source,
                {{terminals[0], u"+"_s}, {terminals[1], u"−"_s}}};
    }
    return {channel.title,
            isCurrent ? Text::tr("Meter, DC current, in place of the load")
                      : Text::tr("Meter, DC voltage"),
            Circuit::Meter,
            {{terminals[0], isCurrent ? u"mA"_s : u"HI"_s}, {terminals[1], u"LO"_s}}};
}

} // namespace dam
