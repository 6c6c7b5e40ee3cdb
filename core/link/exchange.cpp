#include "link/exchange.h"

namespace dam {

Result<Reply> Exchange::transact(const Station &station, const Request &request,
                                 const std::stop_token &stop)
{
    const bool isRead = !request.isWrite();
    const TimePoint busyLimit = clock().now() + longestBusy;
    int retries = isRead ? station.retries : 0;
    int faultsLeft = 2;
    for (;;) {
        const TimePoint start = clock().now();
        auto reply = attempt(station, request, stop);
        const bool waitsForModule = isRead && reply.failedWith(Error::Busy)
                                    && station.waitsWhileBusy && clock().now() < busyLimit;
        if (reply.failedWith(Error::Deferred) || waitsForModule) {
            if (!clock().sleepUntil(clock().now() + deferral, stop))
                return Error::cancelled();
            continue;
        }
        if (isRead && reply.failedWith(Error::Faulted)) {
            // Some devices answer so for every register that they lack.
            if (faultsLeft == 0)
                return Error{Error::Refused, reply.error().cause, reply.error().remedy};
            --faultsLeft;
            continue;
        }

        const bool wasDropped =
            reply.failedWith(Error::Unreachable) && !endpoint().isSerial()
            && (!reply.error().isUnsent || isTurnedDown(reply.error(), clock().now() - start));
        const bool mayPass =
            reply.failedWith(Error::NoAnswer) || reply.failedWith(Error::Garbled) || wasDropped;
        if (!mayPass || retries == 0)
            return reply;
        --retries;
        if (wasDropped && !clock().sleepUntil(clock().now() + slotPause, stop))
            return Error::cancelled();
    }
}

bool isTurnedDown(const Error &error, Duration elapsed)
{
    return error.kind == Error::Unreachable && elapsed < 1s;
}

Error monitorOnlyError()
{
    return {Error::Blocked, Text::tr("Monitor-only mode is on, so nothing was written."),
            Text::tr("Switch it off to make changes.")};
}

Error listeningError(const Endpoint &endpoint)
{
    return {
        Error::Blocked,
        Text::tr("%1 is set to listen, so nothing is sent on it.").arg(endpoint.toString()),
        Text::byAudience(
            Text::tr("Use “damctl listen”, or stop listening once no other master is on the line."),
            Text::tr("Stop listening once no other master is on the line."))};
}

Error crowdedError(const Endpoint &endpoint)
{
    return {
        Error::Crowded,
        Text::tr(
            "Another master, such as a PLC, is talking on %1, so this program has stopped sending.")
            .arg(endpoint.toString()),
        Text::byAudience(
            Text::tr("Listen to the line instead (damctl listen), or disconnect the other master."),
            Text::tr("Listen to the line instead, or disconnect the other master."))};
}

} // namespace dam
