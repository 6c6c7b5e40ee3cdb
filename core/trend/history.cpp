#include "trend/history.h"

#include <cmath>

namespace dam {

void History::add(Series series)
{
    m_series.push_back(std::move(series));
    shareCapacity();
}

void History::remove(qsizetype index)
{
    m_series.erase(m_series.begin() + index);
    shareCapacity();
}

void History::shareCapacity()
{
    for (Series &series : m_series)
        series.trace.setCapacity(
            std::min<qsizetype>(Trace::largestCapacity, m_samples / std::ssize(m_series)));
}

void History::mark(double time, const Event &event)
{
    // An overnight fault must outlast the writes that follow it.
    if (std::ssize(m_marks) == mostMarks) {
        const auto routine =
            std::ranges::find_if(m_marks, [](const Mark &mark) { return !mark.event.isTrouble(); });
        m_marks.erase(routine == m_marks.end() ? m_marks.begin() : routine);
    }
    m_marks.push_back({time, event});
}

std::pair<double, double> History::span() const
{
    std::optional<std::pair<double, double>> span;
    for (const Series &series : m_series) {
        if (series.trace.isEmpty())
            continue;
        const std::pair own(series.trace.at(0).time, series.trace.at(series.trace.size() - 1).time);
        const auto [first, last] = span.value_or(own);
        span = {std::min(first, own.first), std::max(last, own.second)};
    }
    return span.value_or(std::pair(0.0, 0.0));
}

qsizetype History::bytes() const
{
    qsizetype total = 0;
    for (const Series &series : m_series)
        total += series.trace.bytes();
    return total;
}

Measurement measure(const Trace &trace, double from, double to)
{
    Measurement measurement{.statistics = trace.statistics(std::min(from, to), std::max(from, to))};
    if (const double difference = trace.valueAt(to) - trace.valueAt(from);
        !std::isnan(difference)) {
        measurement.difference = difference;
        if (from != to)
            measurement.slope = difference / (to - from);
    }
    return measurement;
}

} // namespace dam
