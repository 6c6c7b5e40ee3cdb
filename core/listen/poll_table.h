#pragma once

#include "listen/cadence.h"
#include "protocol/dialogue.h"

namespace dam {

/// A request that a master makes of a module, with whatever values, and how it has fared.
struct Poll
{
    Request request; ///< the last one
    Cadence cadence;
    /// How often in a row a write has carried the same values again.
    qint64 repeats = 0;
    qint64 timeouts = 0;
    qint64 garbled = 0;
    qint64 exceptions = 0;
    Text lastRefusal;
    /// From the end of the request to the end of the reply, smoothed.
    std::optional<Duration> responseTime;

    static QList<Text> headings();
    /// One for each heading.
    QList<Text> cells() const;
    bool hasFailed() const { return timeouts + garbled + exceptions > 0; }
};

class PollTable
{
public:
    const Poll &enter(const Dialogue &dialogue);
    const QList<Poll> &polls() const { return m_polls; }
    /// When the last of them must be taken to have stopped.
    TimePoint overdueAt() const;

private:
    Poll &pollOf(const Request &request);

    QList<Poll> m_polls;
};

/// "120 ms", "2.5 s", "3 min"
Text describeTimeSpan(Duration duration);

} // namespace dam
