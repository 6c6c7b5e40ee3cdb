#include "link/exchange.h"

namespace dam {

Result<Reply> Exchange::transact(const Station &station, const Request &request,
                                 const std::stop_token &stop)
{
    int retries = request.isWrite() ? 0 : station.retries;
    for (;;) {
        const int connectionBefore = connection();
        auto reply = attempt(station, request, stop);
        if (reply.failedWith(Error::Deferred)) {
            if (!clock().sleepUntil(clock().now() + deferral, stop))
                return Error::cancelled();
            continue;
        }
        // A connection that broke is worth another try; one that cannot be made is not.
        const bool wasDropped = reply.failedWith(Error::Unreachable) && !endpoint().isSerial()
                                && (connection() != connectionBefore
                                    || (connectionBefore > 0 && retries == station.retries));
        const bool mayPass =
            reply.failedWith(Error::NoAnswer) || reply.failedWith(Error::Garbled) || wasDropped;
        if (!mayPass || retries-- == 0)
            return reply;
    }
}

Error monitorOnlyError()
{
    return {Error::Blocked, Text::tr("Monitor-only mode is on, so nothing was written."),
            Text::tr("Switch it off to make changes.")};
}

} // namespace dam
