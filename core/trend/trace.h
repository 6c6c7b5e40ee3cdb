#pragma once

#include <QtGlobal>

#include <limits>
#include <optional>
#include <vector>

namespace dam {

/// Stands for a value that could not be read.
constexpr double gapValue = std::numeric_limits<double>::quiet_NaN();

struct Dot
{
    double time = 0;
    double value = 0;
};

struct Statistics
{
    double lowest = 0;
    double highest = 0;
    double mean = 0;
};

/// The samples of one signal, in bounded memory. When it is full, its older half is thinned to the
/// extremes and gaps of each few samples, so that no spike or outage is ever lost.
class Trace
{
public:
    /// More than a day at 10 Hz.
    static constexpr qsizetype largestCapacity = qsizetype(1) << 20;

    /// At least 1024. A smaller one than before thins at once.
    void setCapacity(qsizetype capacity);
    /// Times must not go back.
    void append(double time, double value);
    void clear();

    bool isEmpty() const { return m_times.empty(); }
    qsizetype size() const { return std::ssize(m_times); }
    Dot at(qsizetype index) const { return {m_times[size_t(index)], m_values[size_t(index)]}; }
    /// The first sample at or after `time`.
    qsizetype indexAt(double time) const;
    /// What was last read at or before `time`; a gap outside the trace.
    double valueAt(double time) const;
    std::optional<Statistics> statistics(double from, double to) const;

    /// What to draw on `columns` pixels: the samples, or each column's extremes and gap. The cost
    /// depends on the columns far more than on the samples.
    std::vector<Dot> envelope(double from, double to, int columns) const;

    qsizetype bytes() const;

private:
    struct Extremes
    {
        float lowest = std::numeric_limits<float>::infinity();
        float highest = -std::numeric_limits<float>::infinity();
        bool hasGap = false;

        void add(float value);
        void add(const Extremes &other);
    };

    /// Stands for blockSize samples in a row.
    struct Block
    {
        double start = 0;
        Extremes extremes;
    };

    static constexpr qsizetype blockSize = 32;

    double timeAt(qsizetype index) const;
    /// Takes in the samples from `first` that lie before `edge`, and returns the index after them.
    qsizetype gatherColumn(qsizetype first, qsizetype end, double edge, Extremes &extremes) const;
    void summarise(qsizetype index);
    void thin();

    qsizetype m_capacity = largestCapacity;
    std::vector<double> m_times;
    std::vector<float> m_values;
    std::vector<Block> m_blocks;
};

} // namespace dam
