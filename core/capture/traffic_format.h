#pragma once

#include "link/endpoint.h"
#include "protocol/dialogue.h"

#include <QDateTime>

namespace dam {

/// Takes what a file holds. Its times count from TimePoint().
class TrafficSink
{
public:
    TrafficSink() = default;
    virtual ~TrafficSink() = default;
    Q_DISABLE_COPY_MOVE(TrafficSink)

    /// The moment that TimePoint() stands for, if the file tells.
    virtual void setOrigin(const QDateTime &origin) = 0;
    /// Bytes of the one line that a log or a serial sniffer has.
    virtual void hear(const Chunk &chunk) = 0;
    virtual void take(const Endpoint &host, Protocol protocol, const Dialogue &dialogue) = 0;
    /// Each fault of a host's connections comes once.
    virtual void warn(const Endpoint &host, const Text &fault, TimePoint time) = 0;
};

/// Reads one kind of file, in whatever pieces it comes.
class TrafficFormat
{
public:
    TrafficFormat() = default;
    virtual ~TrafficFormat() = default;
    Q_DISABLE_COPY_MOVE(TrafficFormat)

    virtual Result<> read(QByteArrayView bytes) = 0;
    /// For when nothing more has come: nothing is held back.
    virtual Result<> flush() { return {}; }
    /// What is amiss with the file so far, if anything.
    virtual Text notice() const { return {}; }
    /// Why it has given no request. Empty if the usual advice fits.
    virtual std::optional<Error> emptyError() const { return std::nullopt; }
};

} // namespace dam
