#include "calibration/procedure.h"

#include "base/files.h"
#include "catalogue/value_parser.h"
#include "meter/rtd.h"

#include <QRegularExpression>

namespace dam {

namespace {

std::optional<QList<double>> risingNumbersIn(const QString &input)
{
    static const QRegularExpression semicolons(uR"([;\s]+)"_s);
    static const QRegularExpression commas(uR"([,、\s]+)"_s);
    QList<double> numbers;
    for (const QString &part :
         input.split(input.contains(u';') ? semicolons : commas, Qt::SkipEmptyParts)) {
        const std::optional<double> number = parseNumber(part);
        if (!number || (!numbers.isEmpty() && *number <= numbers.last()))
            return std::nullopt;
        numbers.append(*number);
    }
    if (numbers.isEmpty() || numbers.size() > Procedure::mostLevels)
        return std::nullopt;
    return numbers;
}

std::optional<double> percentOfLevel(double level, Unit unit, const Range &range)
{
    // A resistance that is rounded may lie just outside.
    constexpr double slack = 0.01;
    if (unit == Unit::None)
        return level;
    const std::optional<double> value = unit == ohm() ? temperatureOf(range.sensor, level) : level;
    if (!value || (unit != ohm() && unit != range.unit)
        || std::abs(range.percentOf(*value) - 50) > 50 + slack)
        return std::nullopt;
    return range.percentOf(*value);
}

} // namespace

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

Result<> Procedure::takePoints(const QString &text)
{
    static const QRegularExpression symbol(uR"(\s*(mA|V|°C|Ω|ohms?|欧姆?))"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    QString input = plainInput(text);
    const QString named = symbol.match(input).captured(1);
    levelUnit = named.isEmpty() ? Unit::None : ohm();
    for (const Unit unit : {Unit::Milliamp, Unit::Volt, Unit::Celsius}) {
        if (unit.symbol().compare(named, Qt::CaseInsensitive) == 0)
            levelUnit = unit;
    }
    if (named.isEmpty())
        return storeIn(levels, parseLevels(input));

    const auto numbers = risingNumbersIn(input.remove(named, Qt::CaseInsensitive));
    if (!numbers)
        return Error{Error::BadInput, Text::tr("“%1” is not a list of points.").arg(text),
                     Text::tr("Give rising values in one unit, as in 4, 12, 20 mA.")};
    levels = *numbers;
    return {};
}

QList<Procedure::Stop> Procedure::routeFor(const Channel &channel, const Range &range) const
{
    const double margin = channel.isOutput() ? 0 : inputMargin;
    QList<Stop> stops;
    for (const double wanted : levels) {
        const std::optional<double> percent = percentOfLevel(wanted, levelUnit, range);
        if (!percent)
            continue;
        const double level = std::clamp(*percent, margin, 100 - margin);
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
    if (asFound && asFound->isEdited) {
        return Error{Error::BadInput,
                     Text::tr("The file of record %1 has been changed.").arg(asFound->number),
                     Text::tr("Choose the as-found record of the same channel.")};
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
    const auto levels = risingNumbersIn(plainInput(text).remove(u'%'));
    if (levels && levels->first() >= 0 && levels->last() <= 100)
        return *levels;
    return Error{Error::BadInput, Text::tr("“%1” is not a list of points.").arg(text),
                 Text::tr("Give rising percentages from 0 to 100, as in 0, 25, 50, 75, 100.")};
}

Quantity reachOf(const Range &range)
{
    return {std::max(std::abs(range.low), std::abs(range.high)), range.unit};
}

std::optional<Accuracy> accuracyFor(const QList<Accuracy> &stated, const Range &range)
{
    const auto direct = accuracyFor(stated, reachOf(range));
    const auto ohms = resistanceOf(range.sensor, range.high);
    if (direct || !ohms)
        return direct;
    return accuracyFor(stated, Quantity{*ohms, ohm()});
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
    const QList<const Channel *> all = channelsToCalibrate(model);
    if (name.compare(u"all", Qt::CaseInsensitive) == 0 && !all.isEmpty())
        return all;
    QStringList names;
    QStringList foldedNames;
    for (const Channel *channel : all) {
        names.append(channel->name);
        foldedNames.append(channel->name.toLower());
    }

    QList<const Channel *> channels;
    for (const QString &wanted : plainInput(name).split(u',')) {
        const Channel *channel =
            all.value(foldedNames.indexOf(wanted.trimmed().toLower().remove(u".value"_s)));
        if (!channel) {
            return Error{Error::BadInput,
                         Text::tr("%1 has no analog channel “%2”.").arg(model.name, wanted),
                         names.isEmpty() ? Text::tr("Choose a module with analog channels.")
                                         : Text::tr("Choose from: %1.").arg(names.join(u", "))};
        }
        if (!channels.contains(channel))
            channels.append(channel);
    }
    return channels;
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

Circuit hookUpOf(const Channel &channel, const Range &range, const OtherWiring *wiring)
{
    if (range.isThermocouple) {
        return {channel.title,
                Text::tr("Thermocouple calibrator, by type %1 wire").arg(range.sensor),
                Circuit::Source,
                {{u"TC +"_s, u"+"_s}, {u"TC −"_s, u"−"_s}}};
    }
    const bool isCurrent = range.unit == Unit::Milliamp;
    // Where the model's file names no terminals, only their polarity is said.
    const QStringList terminals =
        wiring ? wiring->terminals : channel.terminals.value(range.unit, {u"+"_s, u"−"_s});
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
