#pragma once

#include "link/station.h"

namespace dam {

struct Reply
{
    Words values;
    QByteArray payload; ///< the PDU, on Modbus
    TimePoint time;
    int connection = 0;
};

/// Whatever carries requests to the devices of one line. All calls block.
class Exchange
{
public:
    /// How long to wait before a request that was Deferred is tried again.
    static constexpr auto deferral = 50ms;
    /// How long a module that says it is busy is asked again.
    static constexpr auto longestBusy = 3s;
    /// How long a gateway with one slot is given to free it, between tries to connect.
    static constexpr auto slotPause = 200ms;

    Exchange() = default;
    virtual ~Exchange() = default;
    Q_DISABLE_COPY_MOVE(Exchange)

    virtual const Endpoint &endpoint() const = 0;
    virtual Clock &clock() const = 0;
    /// Goes up each time the port or socket is opened: what is behind it may have changed.
    virtual int connection() const = 0;
    virtual bool isMonitorOnly() const = 0;

    /// Sends the request at most once.
    virtual Result<Reply> attempt(const Station &station, const Request &request,
                                  const std::stop_token &stop) = 0;

    /// Asks that no poll come between the caller's next transaction and the one after it.
    virtual void keepTurn() {}
    /// For counts of silences and late replies that are known to be no sign of trouble.
    virtual void forgetCounts(const Station & /*station*/) {}

    /// As attempt(), but waits out deferrals, and repeats a read as the station allows or while the
    /// module is busy. A read that keeps getting exception 04 is Refused.
    Result<Reply> transact(const Station &station, const Request &request,
                           const std::stop_token &stop = {});
};

/// Whether a failure came so soon that the host must be there, and has turned the connection down.
bool isTurnedDown(const Error &error, Duration elapsed);
Error monitorOnlyError();
Error listeningError(const Endpoint &endpoint);
Error crowdedError(const Endpoint &endpoint);

} // namespace dam
