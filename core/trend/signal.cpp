#include "trend/signal.h"

#include "catalogue/value_format.h"

namespace dam {

namespace {

QString unitNameOf(const Point &point, const Snapshot &snapshot)
{
    const Range *range = snapshot.reading(point).range;
    return (range ? range->unit : point.unit).symbol();
}

} // namespace

Signal Signal::of(const ModuleEntry &entry, const Snapshot &snapshot, const Point &point,
                  bool namesModule)
{
    const QString name = (point.name + u' ' + entry.labelOf(point).tag).trimmed();
    Signal signal{&point, namesModule ? entry.scriptName() + u": "_s + name : name,
                  unitNameOf(point, snapshot)};
    signal.isUnitInDoubt = point.type == Point::Analog && !snapshot.reading(point).range;
    if (!signal.isUnitInDoubt)
        return signal;
    if (const Range *saved = entry.savedRangeOf(*entry.target.model->channelOf(point)))
        signal.unit = saved->unit.symbol();
    return signal;
}

std::optional<Signal> Signal::processOf(const ModuleEntry &entry, const Snapshot &snapshot,
                                        const Point &point, bool namesModule)
{
    const std::optional<ProcessScale> scale = entry.labelOf(point).scale;
    if (!scale || point.type != Point::Analog)
        return std::nullopt;
    // A column without a unit would be read back as a state or as text.
    return Signal{&point, of(entry, snapshot, point, namesModule).name,
                  scale->unit.isEmpty() ? u"-"_s : scale->unit, scale};
}

bool Signal::isOutdated(const Snapshot &snapshot) const
{
    return !scale && snapshot.reading(*point).number() && unit != unitNameOf(*point, snapshot);
}

std::optional<double> Signal::number(const Snapshot &snapshot) const
{
    const Reading reading = snapshot.reading(*point);
    const auto value = reading.number();
    if (!value || isOutdated(snapshot))
        return std::nullopt;
    return scale ? scale->valueOf(*value, *reading.range) : *value;
}

QString Signal::cell(const Snapshot &snapshot) const
{
    if (const auto value = number(snapshot))
        return shortNumber(*value);
    const auto value = snapshot.reading(*point).current();
    if (value && std::holds_alternative<QString>(*value))
        return scriptText(*value);
    return {};
}

PointList trendPointsOf(const Model &model)
{
    return model.pointsWhere([](const Point &point) {
        return point.role == Role::Value || point.role == Role::Readback;
    });
}

} // namespace dam
