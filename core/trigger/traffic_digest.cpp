#include "trigger/traffic_digest.h"

#include "listen/overheard_words.h"

namespace dam {

void TrafficDigest::add(const LineObserver &observer, const Observation &observation,
                        const QDateTime &asked)
{
    const OverheardModule *module = observer.moduleOf(observation.dialogue);
    m_requests.add({asked, observer.titleOf(observation.dialogue.address),
                    module ? tagsIn(observation, module->entry()) : QStringList(), observation});
    m_trend.hear(observer, observation, asked);
}

void TrafficDigest::add(const LineObserver &observer, const LineObserver::Happening &happening)
{
    Event event = happening.event;
    if (happening.address)
        event.module = observer.titleOf(*happening.address).toString();
    m_events.add(event);
}

} // namespace dam
