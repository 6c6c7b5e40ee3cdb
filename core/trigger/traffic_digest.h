#pragma once

#include "base/journal.h"
#include "trigger/overheard_trend.h"

namespace dam {

/// What a person is shown of overheard traffic: the newest requests and events, and a trend of all.
class TrafficDigest
{
public:
    struct RequestRow
    {
        QDateTime time;
        Text module;
        QStringList tags;
        Observation observation;
    };

    explicit TrafficDigest(qsizetype capacity)
        : m_requests(capacity)
        , m_events(capacity)
    {
    }

    void add(const LineObserver &observer, const Observation &observation, const QDateTime &asked);
    void add(const LineObserver &observer, const LineObserver::Happening &happening);

    qsizetype capacity() const { return m_requests.capacity(); }
    QList<RequestRow> takeRequests() { return m_requests.takeAll(); }
    QList<Event> takeEvents() { return m_events.takeAll(); }
    const History &trend() const { return m_trend.history(); }

private:
    Journal<RequestRow> m_requests;
    Journal<Event> m_events;
    OverheardTrend m_trend;
};

} // namespace dam
