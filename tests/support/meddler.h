#pragma once

#include "simulator/virtual_module.h"

#include <mutex>

namespace dam::test {

using Handler = sim::VirtualModule::Handler;
using Mishap = sim::VirtualModule::Interceptor;
using Cue = std::function<bool(const QByteArray &request)>;

/// Stands before a simulated module, spoils chosen requests, and watches its terminals.
class Meddler
{
public:
    explicit Meddler(sim::VirtualModule &module);
    ~Meddler();
    Q_DISABLE_COPY_MOVE(Meddler)

    /// From the first request that fits, the next `count` meet the mishap.
    void at(const Cue &trigger, const Mishap &mishap, int count = 1);
    /// As at(), from the request after that one.
    void after(const Cue &trigger, const Mishap &mishap, int count = 1);
    /// Drops what has not struck yet.
    void leaveAlone();

    /// The extremes that an output has had at any request so far, and has now.
    double highest(int output, sim::Signal sim::OutputState::*part = &sim::OutputState::now);
    double lowest(int output, sim::Signal sim::OutputState::*part = &sim::OutputState::now);

private:
    struct Plot
    {
        Cue trigger;
        Mishap mishap;
        int count = 1;
        bool sparesTrigger = false;
    };

    std::optional<QByteArray> pass(const QByteArray &request, const Handler &module);
    Mishap mishapFor(const QByteArray &request);
    void observe();
    QList<double> valuesSeen(int output, sim::Signal sim::OutputState::*part);

    sim::VirtualModule &m_module;
    std::mutex m_mutex;
    QList<Plot> m_plots;
    QList<QList<sim::OutputState>> m_seen;
};

Cue anyRequest();
/// Modbus requests that begin at this coil or register.
Cue writeTo(int address);
Cue readOf(int address);

Mishap lostRequest();
Mishap lostReply();
/// Answers with the exception, and does not act on the request.
Mishap refusedWith(char exception);
/// Acts on the request, and answers with the exception all the same.
Mishap doneDespite(char exception);
/// Something happens just before the request arrives.
Mishap precededBy(const std::function<void()> &event);
/// A gateway that answers a read with the reply that it has kept for it, until that is `age` old.
Mishap cachedFor(const Clock &clock, Duration age);

} // namespace dam::test
