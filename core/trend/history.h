#pragma once

#include "control/event.h"
#include "trend/trace.h"

#include <deque>

namespace dam {

/// One trace, and what it shows.
struct Series
{
    QString name;
    QString unit;
    bool isState = false;
    /// What was asked of an output, as opposed to what was measured.
    bool isSetpoint = false;
    Trace trace;
    /// For people. A recording has only the name.
    Text title;

    QString caption() const { return title.isEmpty() ? name : title.toString(); }
};

struct Mark
{
    double time = 0;
    Event event;
};

/// What lies between two markers on a trace.
struct Measurement
{
    std::optional<double> difference;
    std::optional<double> slope; ///< per second
    std::optional<Statistics> statistics;
};

/// The traces and marks of one trend. Times are seconds from the origin.
class History
{
public:
    /// Of a live trend. A recording has as many as its file has columns.
    static constexpr int mostSeries = 64;
    /// Shared by the traces: 16 of them get their largest capacity.
    static constexpr qsizetype mostSamples = 16 * Trace::largestCapacity;
    static constexpr qsizetype mostMarks = 10000;

    explicit History(qsizetype samples = mostSamples)
        : m_samples(samples)
    {
    }

    /// Invalid if the time of day is not known.
    QDateTime origin;
    /// Of a file that is cut off, or whose encoding was a guess.
    Text notice;

    const std::vector<Series> &series() const { return m_series; }
    Series &series(qsizetype index) { return m_series[size_t(index)]; }
    void add(Series series);
    void remove(qsizetype index);

    const std::deque<Mark> &marks() const { return m_marks; }
    void mark(double time, const Event &event);

    /// The times of the first and the last sample.
    std::pair<double, double> span() const;
    qsizetype bytes() const;

private:
    void shareCapacity();

    qsizetype m_samples;
    std::vector<Series> m_series;
    std::deque<Mark> m_marks;
};

Measurement measure(const Trace &trace, double from, double to);

} // namespace dam
