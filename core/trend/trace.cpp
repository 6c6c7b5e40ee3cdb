#include "trend/trace.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace dam {

void Trace::Extremes::add(float value)
{
    // Comparisons with a gap are false, which leaves the extremes alone.
    lowest = value < lowest ? value : lowest;
    highest = value > highest ? value : highest;
    hasGap = hasGap || std::isnan(value);
}

void Trace::Extremes::add(const Extremes &other)
{
    lowest = std::min(lowest, other.lowest);
    highest = std::max(highest, other.highest);
    hasGap = hasGap || other.hasGap;
}

void Trace::setCapacity(qsizetype capacity)
{
    if (std::exchange(m_capacity, capacity) <= capacity)
        return;
    while (size() > m_capacity)
        thin();
    m_times.shrink_to_fit();
    m_values.shrink_to_fit();
    m_blocks.shrink_to_fit();
}

void Trace::append(double time, double value)
{
    if (size() == m_capacity)
        thin();
    // Left to itself, a vector would double past the capacity.
    if (m_times.size() == m_times.capacity()) {
        const auto room = size_t(std::min(m_capacity, std::max(2 * size(), 8 * blockSize)));
        m_times.reserve(room);
        m_values.reserve(room);
        m_blocks.reserve(room / blockSize + 1);
    }
    m_times.push_back(time);
    m_values.push_back(float(value));
    summarise(size() - 1);
}

void Trace::clear()
{
    m_times.clear();
    m_values.clear();
    m_blocks.clear();
}

void Trace::summarise(qsizetype index)
{
    if (index % blockSize == 0)
        m_blocks.push_back({m_times[size_t(index)]});
    m_blocks.back().extremes.add(m_values[size_t(index)]);
}

void Trace::thin()
{
    constexpr size_t group = 8;
    const size_t end = m_times.size() / 2 / group * group;
    size_t kept = 0;
    for (size_t first = 0; first < end; first += group) {
        Extremes extremes;
        for (size_t i = first; i < first + group; ++i)
            extremes.add(m_values[i]);
        std::array<bool, 3> isKept{};
        for (size_t i = first; i < first + group; ++i) {
            const float value = m_values[i];
            const bool isExtreme =
                std::isnan(value) || value == extremes.lowest || value == extremes.highest;
            const size_t kind = std::isnan(value) ? 0 : value == extremes.lowest ? 1 : 2;
            if (isExtreme && !std::exchange(isKept.at(kind), true)) {
                m_times[kept] = m_times[i];
                m_values[kept++] = value;
            }
        }
    }
    m_times.erase(m_times.begin() + qsizetype(kept), m_times.begin() + qsizetype(end));
    m_values.erase(m_values.begin() + qsizetype(kept), m_values.begin() + qsizetype(end));
    m_blocks.clear();
    for (qsizetype i = 0; i < size(); ++i)
        summarise(i);
}

qsizetype Trace::indexAt(double time) const
{
    return std::ranges::lower_bound(m_times, time) - m_times.begin();
}

double Trace::valueAt(double time) const
{
    const qsizetype next = std::ranges::upper_bound(m_times, time) - m_times.begin();
    if (next == 0 || time > m_times.back())
        return gapValue;
    return at(next - 1).value;
}

std::optional<Statistics> Trace::statistics(double from, double to) const
{
    Extremes extremes;
    double sum = 0;
    qsizetype count = 0;
    for (qsizetype i = indexAt(from); i < size() && at(i).time <= to; ++i) {
        if (const float value = m_values[size_t(i)]; !std::isnan(value)) {
            extremes.add(value);
            sum += value;
            ++count;
        }
    }
    if (count == 0)
        return std::nullopt;
    return Statistics{extremes.lowest, extremes.highest, sum / double(count)};
}

double Trace::timeAt(qsizetype index) const
{
    // The blocks are few enough to stay in the processor's cache; the samples are not.
    if (index % blockSize == 0)
        return m_blocks[size_t(index / blockSize)].start;
    return m_times[size_t(index)];
}

qsizetype Trace::gatherColumn(qsizetype first, qsizetype end, double edge, Extremes &extremes) const
{
    constexpr int blocksThatSuffice = 4;
    qsizetype next = first;
    for (int blocks = 0; next < end && (next == first || timeAt(next) < edge);) {
        const bool isAtBlock = next % blockSize == 0 && next + blockSize < end;
        if (isAtBlock && timeAt(next + blockSize) <= edge) {
            extremes.add(m_blocks[size_t(next / blockSize)].extremes);
            next += blockSize;
            ++blocks;
        } else if (isAtBlock && blocks >= blocksThatSuffice) {
            // This block straddles the edge. It goes to this column if most of it is here.
            if (timeAt(next + blockSize) - edge > edge - timeAt(next))
                break;
            extremes.add(m_blocks[size_t(next / blockSize)].extremes);
            return next + blockSize;
        } else {
            extremes.add(m_values[size_t(next++)]);
        }
    }
    return next;
}

std::vector<Dot> Trace::envelope(double from, double to, int columns) const
{
    // One sample beyond each side lets the line run to the edge.
    const qsizetype end = std::min(indexAt(to) + 1, size());
    qsizetype first = std::max<qsizetype>(indexAt(from) - 1, 0);
    const double width = (to - from) / std::max(columns, 1);

    std::vector<Dot> dots;
    dots.reserve(size_t(std::clamp<qsizetype>(end - first, 0, qsizetype(3) * columns + 4)));
    for (double edge = -std::numeric_limits<double>::infinity(); first < end;) {
        // Columns lie on a fixed grid, so that a scrolling trace does not shimmer.
        const double time = std::max(timeAt(first), edge);
        edge = std::max((std::floor(time / width) + 1) * width, edge + width);
        Extremes extremes;
        const qsizetype next = gatherColumn(first, end, edge, extremes);
        if (next - first <= 2) {
            for (; first < next; ++first)
                dots.push_back(at(first));
            continue;
        }
        if (extremes.lowest <= extremes.highest) {
            const bool comesFromAbove =
                !dots.empty() && dots.back().value > (extremes.lowest + extremes.highest) / 2;
            dots.push_back({time, comesFromAbove ? extremes.highest : extremes.lowest});
            dots.push_back({time, comesFromAbove ? extremes.lowest : extremes.highest});
        }
        if (extremes.hasGap)
            dots.push_back({time, gapValue});
        first = next;
    }
    return dots;
}

qsizetype Trace::bytes() const
{
    const size_t total = m_times.capacity() * sizeof(double) + m_values.capacity() * sizeof(float)
                         + m_blocks.capacity() * sizeof(Block);
    return qsizetype(total);
}

} // namespace dam
