#include "plant/module_entry.h"

#include "catalogue/value_parser.h"

#include <QRegularExpression>

namespace dam {

namespace {

/// "０～５０" as "0~50". plainInput() would also turn m³ into m3.
QString withNarrowForms(QString text)
{
    for (QChar &character : text) {
        if (character >= u'！' && character <= u'～')
            character = QChar(character.unicode() - u'！' + u'!');
    }
    return text;
}

/// The number in a text that ends in the scale's unit, unless the channel knows that unit itself.
std::optional<double> processNumberIn(const QString &text, const ProcessScale &scale,
                                      const Channel &channel)
{
    const bool isSignal = std::ranges::any_of(channel.ranges, [&](const Range &range) {
        return parseQuantity(text, range.unit).has_value();
    });
    const QString input = plainInput(text);
    if (isSignal || scale.hasUnit(u"%"_s))
        return std::nullopt;
    for (qsizetype digits = input.size() - 1; digits > 0; --digits) {
        if (scale.hasUnit(input.sliced(digits)))
            return parseNumber(input.first(digits));
    }
    return std::nullopt;
}

} // namespace

double ProcessScale::valueOf(double signal, const Range &range) const
{
    return low + (high - low) * range.percentOf(signal) / 100;
}

bool ProcessScale::hasUnit(const QString &text) const
{
    const QString own = plainInput(unit).remove(u' ');
    return !own.isEmpty() && own.compare(plainInput(text).remove(u' '), Qt::CaseInsensitive) == 0;
}

int ProcessScale::mostDecimals() const
{
    return std::clamp(3 - int(std::floor(std::log10(std::abs(high - low)))), 0, 6);
}

QString ProcessScale::format(double signal, const Range &range) const
{
    return (fixedNumber(valueOf(signal, range), mostDecimals()) + u' ' + unit).trimmed();
}

QString ProcessScale::readout(double signal, const Range &range) const
{
    const int supported = decimalsSupportedBy((high - low) * range.resolution() / range.span());
    return (fixedNumber(valueOf(signal, range), std::min(supported, mostDecimals())) + u' ' + unit)
        .trimmed();
}

Text ProcessScale::title() const
{
    return Text::tr("%1 to %2").arg(shortNumber(low), (shortNumber(high) + u' ' + unit).trimmed());
}

QString ProcessScale::toString() const
{
    return u"%1..%2 %3"_s.arg(shortNumber(low), shortNumber(high), unit).trimmed();
}

Result<std::optional<ProcessScale>> ProcessScale::parse(const QString &text)
{
    static const QString number = uR"(([-+]?\d++(?:[.,]\d++)?+(?:[eE][-+]?\d++)?+))"_s;
    static const QRegularExpression form(
        uR"(^%1\s*(?:\.{2,3}|…|~|–|—|-|to|至|到)\s*%1(?![.,])\s*(.*)$)"_s.arg(number));
    // "1,500" is 1.5 in one country and 1500 in the next.
    static const QRegularExpression doubtful(
        uR"((?<!\d)(?<!\d[.,])[1-9]\d{0,2}[, ']\d{3}(?!\d))"_s);
    const QString input = withNarrowForms(text).simplified().replace(u'−', u'-');
    if (input.isEmpty())
        return std::optional<ProcessScale>();
    const QRegularExpressionMatch parts = form.match(input);
    if (!parts.hasMatch() || input.contains(doubtful)) {
        return Error{Error::BadInput, Text::tr("“%1” is not a process scale.").arg(text),
                     Text::tr("Write it as 0..50 Hz, without thousands separators.")};
    }
    const auto label =
        ChannelLabel::parse({}, parts.captured(1), parts.captured(2), parts.captured(3));
    if (!label)
        return label.error();
    return label->scale;
}

Result<ChannelLabel> ChannelLabel::parse(const QString &tag, const QString &low,
                                         const QString &high, const QString &unit)
{
    if ((low + high + unit).trimmed().isEmpty())
        return ChannelLabel{tag.simplified(), {}};
    constexpr double largest = 1e12;
    const auto from = parseNumber(low);
    const auto to = parseNumber(high);
    if (!from || !to || *from == *to || std::max(std::abs(*from), std::abs(*to)) > largest) {
        return Error{Error::BadInput, Text::tr("A process scale needs two different numbers."),
                     Text::tr("Fill in both ends, or leave the ends and the unit empty.")};
    }
    return ChannelLabel{tag.simplified(), ProcessScale{*from, *to, unit.simplified()}};
}

Text ModuleEntry::title() const
{
    if (!name.isEmpty())
        return Text::plain(name);
    if (!missingModel.isEmpty())
        return Text::plain(missingModel);
    return Identity{.model = target.model}.title();
}

ChannelLabel ModuleEntry::labelOf(const Point &point) const
{
    const Channel *channel = target.model ? target.model->channelOf(point) : nullptr;
    return channel ? labels.value(channel->name) : ChannelLabel();
}

Text ModuleEntry::titleOf(const Point &point) const
{
    const Channel *channel = target.model->channelOf(point);
    return Text::joined({channel ? dam::titleOf(*channel, labels) : Text(),
                         point.role == Role::Value ? Text() : point.label},
                        Text::plain(u" · "_s));
}

Text ModuleEntry::titleOf(const QString &pointName) const
{
    const Point *point = target.model ? target.model->point(pointName) : nullptr;
    return point ? titleOf(*point) : Text::plain(pointName);
}

QString ModuleEntry::scriptName() const
{
    if (!name.isEmpty())
        return name;
    return u"%1 #%2"_s.arg(target.endpoint.toString(), QString::number(target.station.address));
}

void ModuleEntry::takeBackup(const Settings &fresh)
{
    settings = fresh;
    // In whole seconds, as the file has it.
    backedUp = QDateTime::fromSecsSinceEpoch(QDateTime::currentSecsSinceEpoch());
}

Snapshot ModuleEntry::savedSnapshot() const
{
    Snapshot snapshot{.name = name, .target = target};
    if (target.model)
        snapshot.samples.resize(target.model->points.size());
    for (const Write &setting : settings) {
        if (!setting.point->isLive && setting.point->type != Point::Network)
            snapshot.samples[setting.point->index] = {setting.encoded(), Quality::Good};
    }
    return snapshot;
}

const Range *ModuleEntry::savedRangeOf(const Channel &channel) const
{
    if (channel.ranges.size() == 1 || channel.isRangeStated)
        return target.fixedRangeOf(channel);
    const Write *saved = writeOf(settings, target.model->point(channel, Role::Range));
    if (!saved)
        return nullptr;
    return channel.rangeNamed(std::get<QString>(saved->value));
}

void ModuleEntry::setSavedRange(const Channel &channel, const Range *range)
{
    if (channel.isRangeStated && range)
        target.statedRanges.insert(channel.name, range->name);
    else
        target.statedRanges.remove(channel.name);
    const Point *selector = target.model->point(channel, Role::Range);
    if (!selector || range == savedRangeOf(channel))
        return;
    settings.removeIf([&](const Write &saved) {
        return saved.point == selector || target.model->rangePointOf(*saved.point) == selector;
    });
    if (range)
        settings.append({selector, range->name});
    std::ranges::sort(settings, {}, [](const Write &saved) { return saved.point->index; });
}

Result<> ModuleEntry::nameRange(const QString &text)
{
    const Model &model = *target.model;
    const QString channelName =
        text.contains(u'=') ? text.section(u'=', 0, 0).remove(u".range"_s) : QString();
    const QString wanted = plainInput(text.section(u'=', -1)).remove(u' ');
    QStringList offered;
    bool isNamed = false;
    for (const Channel &channel : model.channels) {
        if (!channelName.isEmpty() && &channel != model.channel(channelName))
            continue;
        for (const Range &range : channel.ranges) {
            offered.append(range.name);
            if (range.name.compare(wanted, Qt::CaseInsensitive) != 0)
                continue;
            setSavedRange(channel, &range);
            isNamed = true;
        }
    }
    if (isNamed)
        return {};
    offered.removeDuplicates();
    return Error{Error::BadInput, Text::tr("“%1” names no range of a %2.").arg(text, model.name),
                 offered.isEmpty() ? Text::tr("Write it as ao0=4..20mA.")
                                   : Text::tr("Choose from: %1.").arg(offered.join(u", "))};
}

Result<Assignments> ModuleEntry::inSignalTerms(Assignments assignments) const
{
    for (Assignment &assignment : assignments) {
        const Point *point = target.model ? target.model->point(assignment.point) : nullptr;
        const auto scale =
            point && point->type == Point::Analog ? labelOf(*point).scale : std::nullopt;
        if (!scale)
            continue;
        const auto number =
            processNumberIn(assignment.value, *scale, *target.model->channelOf(*point));
        if (!number)
            continue;
        const double percent = rounded(scale->percentOf(*number), 6);
        if (percent < 0 || percent > 100) {
            return Error{Error::BadInput,
                         Text::tr("%1 is outside the process scale of %2.")
                             .arg(assignment.value, titleOf(*point)),
                         Text::tr("Keep it within %1.").arg(scale->title())};
        }
        assignment.value = shortNumber(percent) + u'%';
    }
    return assignments;
}

Text ModuleEntry::remarkOn(const Assignments &assignments) const
{
    QList<Text> remarks;
    for (const Assignment &assignment : assignments) {
        const Point *point = target.model ? target.model->point(assignment.point) : nullptr;
        const QString typed = plainInput(assignment.value).trimmed();
        if (!point || point->type != Point::Analog || !typed.endsWith(u'%'))
            continue;
        const std::optional<ProcessScale> scale = labelOf(*point).scale;
        const std::optional<double> percent = parseNumber(typed.chopped(1).trimmed());
        if (!scale || !percent || !scale->unit.startsWith(u'%'))
            continue;
        const double inProcess = rounded(std::lerp(scale->low, scale->high, *percent / 100), 6);
        if (inProcess != rounded(*percent, 6)) {
            remarks.append(
                Text::tr(
                    "%1: %2 is a share of the signal's span. On the process scale that is %3 %4.")
                    .arg(titleOf(*point), typed, shortNumber(inProcess), scale->unit));
        }
    }
    return Text::sentences(remarks);
}

Text titleOf(const Channel &channel, const ChannelLabels &labels)
{
    const QString tag = labels.value(channel.name).tag;
    if (tag.isEmpty())
        return channel.title;
    return Text::plain(u"%1 %2"_s).arg(channel.title, tag);
}

Text whyLeftOut(const ModuleEntry &entry)
{
    if (entry.isPlanned)
        return Text::tr("%1 is left out, since it is only planned.").arg(entry.scriptName());
    if (entry.target.station.line.listens)
        return Text::tr("%1 is left out, since its line is set to listen.").arg(entry.scriptName());
    return {};
}

QList<Neighbour> neighboursOf(const ModuleEntries &entries)
{
    QList<Neighbour> neighbours;
    for (const ModuleEntry &entry : entries)
        neighbours.append({entry.title(), entry.target, entry.settings, entry.isPlanned});
    return neighbours;
}

Result<ModuleEntry> entryNamed(const ModuleEntries &entries, const QString &name)
{
    ModuleEntries named;
    ModuleEntries ofModel;
    QStringList names;
    for (const ModuleEntry &entry : entries) {
        if (entry.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0)
            named.append(entry);
        else if (entry.target.model
                 && entry.target.model->name.compare(name.trimmed(), Qt::CaseInsensitive) == 0)
            ofModel.append(entry);
        names.append(entry.title().toString());
    }
    const ModuleEntries &matches = named.isEmpty() ? ofModel : named;
    if (matches.size() == 1)
        return matches.first();
    constexpr int mostListed = 20;
    return Error{Error::BadInput,
                 matches.isEmpty() ? Text::tr("The plant has no module “%1”.").arg(name)
                                   : Text::tr("“%1” fits several modules.").arg(name),
                 Text::tr("Choose from: %1.").arg(names.mid(0, mostListed).join(u", "))};
}

QString freeName(const ModuleEntries &entries, const Target &target)
{
    const auto isFree = [&](const QString &name) {
        return std::ranges::count(entries, name, &ModuleEntry::name) == 0;
    };
    QString stem = target.model ? target.model->name : u"Modbus"_s;
    // Any other number would be taken for the address.
    if (!isFree(stem) && !target.isEthernetModule())
        stem += u'-' + QString::number(target.station.address);
    QString name = stem;
    for (int number = 2; !isFree(name); ++number)
        name = stem + u'-' + QString::number(number);
    return name;
}

} // namespace dam
