#pragma once

#include "listen/line_observer.h"
#include "trend/history.h"

namespace dam {

/// A trend with a sample for each overheard request, so that a value which lasts one scan shows.
class OverheardTrend
{
public:
    /// `asked` is the time of the request. Without one, there is no trend.
    void hear(const LineObserver &observer, const Observation &observation, const QDateTime &asked);
    const History &history() const { return m_history; }

private:
    History m_history{History::mostSamples / 16};
    QHash<std::pair<const OverheardModule *, const Point *>, qsizetype> m_indexes;
};

/// Its tag, or else its name.
QString traceNameOf(const ModuleEntry &entry, const Point &point);
/// Values and read-backs; only those with a tag, where the module has any.
bool isWorthATrace(const ModuleEntry &entry, const Point &point);
/// The time of the sample between these two that has moved the most, measured by its trace's span.
/// Of a spike, that is its first flank.
std::optional<double> steepestBetween(const History &history, double from, double to);

} // namespace dam
