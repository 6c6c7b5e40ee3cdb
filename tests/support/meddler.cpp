#include "support/meddler.h"

#include "protocol/bytes.h"

#include <QMap>

namespace dam::test {

namespace {

bool isRead(const QByteArray &request)
{
    return byteAt(request, 0) <= 0x04 || byteAt(request, 0) == 0x14;
}

QByteArray exceptionTo(const QByteArray &request, char exception)
{
    return QByteArray(1, char(request.front() | 0x80)) + exception;
}

} // namespace

Meddler::Meddler(sim::VirtualModule &module)
    : m_module(module)
{
    m_module.setInterceptor(
        [this](const QByteArray &request, const Handler &inner) { return pass(request, inner); });
}

Meddler::~Meddler()
{
    m_module.setInterceptor({});
}

void Meddler::at(const Cue &trigger, const Mishap &mishap, int count)
{
    const std::scoped_lock lock(m_mutex);
    m_plots.append({trigger, mishap, count});
}

void Meddler::after(const Cue &trigger, const Mishap &mishap, int count)
{
    const std::scoped_lock lock(m_mutex);
    m_plots.append({trigger, mishap, count, true});
}

void Meddler::leaveAlone()
{
    const std::scoped_lock lock(m_mutex);
    m_plots.clear();
}

Mishap Meddler::mishapFor(const QByteArray &request)
{
    const std::scoped_lock lock(m_mutex);
    for (Plot &plot : m_plots) {
        if (plot.count == 0 || !plot.trigger(request))
            continue;
        plot.trigger = anyRequest();
        if (plot.sparesTrigger) {
            plot.sparesTrigger = false;
            continue;
        }
        --plot.count;
        return plot.mishap;
    }
    return {};
}

std::optional<QByteArray> Meddler::pass(const QByteArray &request, const Handler &module)
{
    observe();
    const Mishap mishap = mishapFor(request);
    auto reply = mishap ? mishap(request, module) : module(request);
    observe();
    return reply;
}

void Meddler::observe()
{
    const QList<sim::OutputState> states = m_module.outputStates();
    const std::scoped_lock lock(m_mutex);
    m_seen.append(states);
}

QList<double> Meddler::valuesSeen(int output, sim::Signal sim::OutputState::*part)
{
    observe();
    const std::scoped_lock lock(m_mutex);
    QList<double> values;
    for (const QList<sim::OutputState> &states : std::as_const(m_seen))
        values.append((states[output].*part).value);
    return values;
}

double Meddler::highest(int output, sim::Signal sim::OutputState::*part)
{
    return std::ranges::max(valuesSeen(output, part));
}

double Meddler::lowest(int output, sim::Signal sim::OutputState::*part)
{
    return std::ranges::min(valuesSeen(output, part));
}

Cue anyRequest()
{
    return [](const QByteArray &) { return true; };
}

Cue writeTo(int address)
{
    return [address](const QByteArray &request) {
        return !isRead(request) && wordAt(request, 1) == address;
    };
}

Cue readOf(int address)
{
    return [address](const QByteArray &request) {
        return isRead(request) && wordAt(request, 1) == address;
    };
}

Mishap lostRequest()
{
    return [](const QByteArray &, const Handler &) { return std::nullopt; };
}

Mishap lostReply()
{
    return [](const QByteArray &request, const Handler &module) {
        module(request);
        return std::nullopt;
    };
}

Mishap refusedWith(char exception)
{
    return [exception](const QByteArray &request, const Handler &) {
        return exceptionTo(request, exception);
    };
}

Mishap doneDespite(char exception)
{
    return [exception](const QByteArray &request, const Handler &module) {
        module(request);
        return exceptionTo(request, exception);
    };
}

Mishap precededBy(const std::function<void()> &event)
{
    return [event](const QByteArray &request, const Handler &module) {
        event();
        return module(request);
    };
}

Mishap cachedFor(const Clock &clock, Duration age)
{
    struct Copy
    {
        std::optional<QByteArray> reply;
        TimePoint time;
    };
    const auto copies = std::make_shared<QMap<QByteArray, Copy>>();
    return [&clock, age, copies](const QByteArray &request, const Handler &module) {
        if (!isRead(request))
            return module(request);
        Copy &copy = (*copies)[request];
        if (clock.now() - copy.time > age)
            copy = {module(request), clock.now()};
        return copy.reply;
    };
}

} // namespace dam::test
