#include "trigger/overheard_trend.h"

namespace dam {

void OverheardTrend::hear(const LineObserver &observer, const Observation &observation,
                          const QDateTime &asked)
{
    const OverheardModule *module = observer.moduleOf(observation.dialogue);
    if (!module || !asked.isValid() || observation.values.isEmpty())
        return;
    if (!m_history.origin.isValid())
        m_history.origin = asked;
    const double time = double(m_history.origin.msecsTo(asked)) / 1000;

    for (const auto &value : observation.values) {
        const Point &point = *value.first;
        const Reading reading = Observation::readingOf(value, module->snapshot());
        const std::optional<double> number = reading.number();
        if (!number || !isWorthATrace(module->entry(), point))
            continue;
        const qsizetype index = m_indexes.value({module, &point}, m_indexes.size());
        if (index == History::mostSeries)
            continue;
        if (index == m_indexes.size()) {
            m_indexes.insert({module, &point}, index);
            const QString name = traceNameOf(module->entry(), point);
            const bool hasTag = !module->entry().labelOf(point).tag.isEmpty();
            m_history.add(
                {.name = hasTag ? name
                                : Text::tr("%1: %2")
                                      .arg(observer.titleOf(observation.dialogue.address), name)
                                      .toString(),
                 .isState = point.type == Point::Switch,
                 .isSetpoint = point.isOutput()});
        }
        Series &series = m_history.series(index);
        // Volts and milliamps cannot share a trace.
        if (const QString unit = reading.range ? reading.range->unit.symbol() : QString();
            std::exchange(series.unit, unit) != unit)
            series.trace.clear();
        if (series.trace.isEmpty() || series.trace.at(series.trace.size() - 1).time <= time)
            series.trace.append(time, *number);
    }
}

QString traceNameOf(const ModuleEntry &entry, const Point &point)
{
    const QString tag = entry.labelOf(point).tag;
    if (tag.isEmpty())
        return point.name;
    return point.role == Role::Value ? tag : tag + u' ' + point.name;
}

bool isWorthATrace(const ModuleEntry &entry, const Point &point)
{
    return (point.role == Role::Value || point.role == Role::Readback)
           && (entry.labels.isEmpty() || !entry.labelOf(point).tag.isEmpty());
}

std::optional<double> steepestBetween(const History &history, double from, double to)
{
    // The way back from a spike may be a little longer than the way up.
    constexpr double clearlySteeper = 2;
    std::optional<double> time;
    double steepest = -1;
    const auto [first, last] = history.span();
    for (const Series &series : history.series()) {
        const Trace &trace = series.trace;
        const Statistics whole = trace.statistics(first, last).value_or(Statistics());
        for (qsizetype i = trace.indexAt(from); i < trace.size() && trace.at(i).time <= to; ++i) {
            const double step =
                std::abs(trace.at(i).value - trace.at(std::max<qsizetype>(i - 1, 0)).value);
            const double share = step > 0 ? step / (whole.highest - whole.lowest) : 0;
            if (share > clearlySteeper * steepest) {
                steepest = share;
                time = trace.at(i).time;
            }
        }
    }
    return time;
}

} // namespace dam
