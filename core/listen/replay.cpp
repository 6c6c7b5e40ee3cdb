#include "listen/replay.h"

namespace dam {

Result<> replay(const SavedTraffic &traffic, LineObserver &observer, const ReplayListener &listener,
                const Progress &progress)
{
    constexpr qsizetype chunksInStep = 4096;
    constexpr auto lookInterval = 500ms;
    const auto publish = [&](const QList<Observation> &observations) {
        const bool isWanted = std::ranges::all_of(observations, listener.observed);
        for (LineObserver::Happening &happening : observer.takeHappenings()) {
            happening.event.time = traffic.timeOf(happening.time);
            listener.happened(happening);
        }
        return isWanted;
    };

    observer.setStation(traffic.station);
    TimePoint nextLook;
    for (qsizetype i = 0; i < traffic.chunks.size(); ++i) {
        if (progress.stop.stop_requested())
            return Error::cancelled();
        if (i % chunksInStep == 0)
            progress.report(double(i) / double(traffic.chunks.size()), {});
        const Chunk &chunk = traffic.chunks[i];
        if (chunk.time >= nextLook) {
            observer.advance(chunk.time);
            nextLook = chunk.time + lookInterval;
        }
        if (!publish(observer.hear(chunk)))
            return {};
    }
    publish(observer.flush());
    return {};
}

} // namespace dam
