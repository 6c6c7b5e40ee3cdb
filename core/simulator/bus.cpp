#include "simulator/bus.h"

#include <bit>

namespace dam::sim {

namespace {

constexpr auto frameTimeout = 20ms;
constexpr auto otherMastersTurn = 15ms;

/// A pseudo-terminal gives no character format; its bytes are timed as 8N1.
Duration timeOf(const SerialSettings &settings, qsizetype characters)
{
    return (settings.dataBits == 0 ? SerialSettings{settings.baud} : settings).wireTime(characters);
}

/// What a receiver makes of a character. Empty for garbage.
std::optional<char> readAs(char value, const SerialSettings &sender, const SerialSettings &receiver)
{
    if (sender.baud != receiver.baud)
        return std::nullopt;
    if (receiver.dataBits == 0
        || (sender.dataBits == receiver.dataBits && sender.parity == receiver.parity))
        return value;
    if (sender.dataBits != 7 || receiver.dataBits != 8 || receiver.parity != Parity::None)
        return std::nullopt;
    // The parity bit, or a stop bit, passes for an eighth data bit.
    const bool hasOddBits = std::popcount(quint8(value)) % 2 == 1;
    const bool isSet =
        sender.parity == Parity::None || hasOddBits == (sender.parity == Parity::Even);
    return isSet ? char(value | 0x80) : value;
}

} // namespace

class Bus::Tap final : public Peer
{
public:
    explicit Tap(Bus &bus)
        : m_bus(bus)
        , m_settings(bus.m_serverSettings.value_or(SerialSettings()))
        , m_unplugCount(bus.unplugCount())
    {
    }

    void configure(const SerialSettings &settings) override
    {
        m_settings = m_bus.m_serverSettings.value_or(settings);
    }

    void send(const QByteArray &bytes) override
    {
        if (m_isForgotten)
            return;
        const Faults faults = m_bus.send(bytes, m_settings);
        if (m_bus.m_serverSettings) {
            m_hasHungUp = faults.testFlag(Fault::Hangup);
            m_isForgotten = faults.testFlag(Fault::HalfOpen);
        } else {
            m_isForgotten = faults.testFlag(Fault::DeadPort);
        }
    }

    QByteArray receive() override
    {
        const QByteArray bytes = m_bus.receive(m_settings);
        return m_isForgotten ? QByteArray() : bytes;
    }

    TimePoint nextDelivery() const override { return m_bus.nextDelivery(); }
    bool isClosed() const override { return m_hasHungUp || m_unplugCount != m_bus.unplugCount(); }

private:
    Bus &m_bus;
    SerialSettings m_settings;
    int m_unplugCount;
    bool m_hasHungUp = false;
    bool m_isForgotten = false;
};

Bus::Bus(Clock &clock, std::optional<SerialSettings> serverSettings)
    : m_clock(clock)
    , m_serverSettings(serverSettings)
{
}

void Bus::attach(const std::shared_ptr<VirtualModule> &module)
{
    const std::scoped_lock lock(m_mutex);
    m_listeners.emplace_back(module);
}

void Bus::detach(const VirtualModule &module)
{
    const std::scoped_lock lock(m_mutex);
    m_listeners.removeIf(
        [&](const SerialListener &listener) { return &listener.module() == &module; });
}

std::unique_ptr<Peer> Bus::connect()
{
    if (!isPluggedIn())
        return nullptr;
    if (m_serverSettings)
        return m_front.admit(std::make_unique<Tap>(*this), faults().drawStanding());
    return std::make_unique<Tap>(*this);
}

void Bus::inject(const QByteArray &bytes, const SerialSettings &settings, Duration delay)
{
    const std::scoped_lock lock(m_mutex);
    transmit(bytes, settings, m_clock.now() + delay, false);
}

void Bus::setPlc(const std::optional<VirtualPlc> &plc)
{
    const std::scoped_lock lock(m_mutex);
    m_plc = plc;
    m_plcDue = plc ? m_clock.now() : TimePoint::max();
}

// It runs only while someone is there to hear it.
void Bus::runPlc(TimePoint now)
{
    m_plcDue = std::max(m_plcDue, now - 1s);
    for (; m_plcDue <= now; m_plcDue += m_plc->interval) {
        const QByteArray bytes = m_plc->request(m_plcRequests++);
        const TimePoint end = m_plcDue + timeOf(m_plc->settings, bytes.size());
        const Faults faults = this->faults().draw();
        transmit(bytes, m_plc->settings, m_plcDue, false);
        for (SerialListener &listener : m_listeners) {
            listener.forget();
            for (const auto &response : listener.hear(bytes, m_plc->settings, faults))
                respond(response, end + listener.module().turnaround(), faults);
        }
    }
}

Duration Bus::shortestGap() const
{
    const std::scoped_lock lock(m_mutex);
    return m_shortestGap;
}

Faults Bus::send(const QByteArray &bytes, const SerialSettings &settings)
{
    const TimePoint now = m_clock.now();
    const std::scoped_lock lock(m_mutex);
    const Faults faults = this->faults().draw();
    const TimePoint start = std::max(now, m_requestEnd);
    const bool isAfterSilence = start - m_requestEnd > frameTimeout;
    m_requestEnd = start + timeOf(settings, bytes.size());
    ++m_requestCount;
    if (m_replyEnd != TimePoint())
        m_shortestGap = std::min(m_shortestGap, start - m_replyEnd);

    const auto first = m_onWire.upper_bound(start);
    const auto last = m_onWire.lower_bound(m_requestEnd + timeOf(settings, 1));
    const bool isDeaf = faults.testFlag(Fault::Deaf) && start < m_replyEnd + deafTime;
    const bool isLost = first != last || isDeaf || faults.testFlag(Fault::LoseRequest);
    m_onWire.erase(first, last);
    for (qsizetype i = 0; faults.testFlag(Fault::Echo) && i < bytes.size(); ++i) {
        const TimePoint time = start + timeOf(settings, i + 1);
        m_onWire.insert({time, {bytes[i], settings, time, true}});
    }

    for (SerialListener &listener : m_listeners) {
        if (isAfterSilence || isLost)
            listener.forget();
        for (const auto &response :
             isLost ? QList<SerialListener::Response>() : listener.hear(bytes, settings, faults))
            respond(response, m_requestEnd + listener.module().turnaround(), faults);
    }
    return faults;
}

void Bus::respond(SerialListener::Response response, TimePoint start, Faults faults)
{
    FaultPlan &plan = this->faults();
    QByteArray &bytes = response.bytes;
    if (faults.testFlag(Fault::LoseReply))
        return;
    if (faults.testFlag(Fault::Corrupt)) {
        char &victim = bytes[plan.random(bytes.size())];
        victim = char(victim ^ (1 << plan.random(7)));
    }
    if (faults.testFlag(Fault::Truncate))
        bytes.truncate(1 + plan.random(bytes.size() - 1));
    if (faults.testFlag(Fault::StrayBefore))
        bytes.prepend(plan.random(2) == 0 ? '\x00' : '\xFF');
    if (faults.testFlag(Fault::StrayAfter))
        bytes.append(plan.random(2) == 0 ? '\x00' : '\xFF');
    if (faults.testFlag(Fault::Late))
        start += plan.lateness();
    transmit(bytes, response.settings, start, faults.testFlag(Fault::Batches));
    if (faults.testFlag(Fault::OtherMaster))
        transmit(response.toAnotherMaster, response.settings,
                 start + timeOf(response.settings, bytes.size()) + otherMastersTurn, false);
}

void Bus::transmit(const QByteArray &bytes, const SerialSettings &settings, TimePoint start,
                   bool inBatches)
{
    const Duration character = timeOf(settings, 1);
    Duration heldBack{};
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        const TimePoint time = start + timeOf(settings, i + 1);
        if (inBatches && i > 0 && i % (bytes.size() / 3 + 1) == 0)
            heldBack += 16ms + 1ms * faults().random(20);
        const auto other = m_onWire.upper_bound(time - character / 2);
        if (other != m_onWire.end() && other->first < time + character / 2)
            other->second.value =
                char((other->second.value & bytes[i]) ^ (1 + faults().random(127)));
        else
            m_onWire.insert({time, {bytes[i], settings, time + heldBack}});
    }
}

QByteArray Bus::receive(const SerialSettings &settings)
{
    const std::scoped_lock lock(m_mutex);
    const TimePoint now = m_clock.now();
    runPlc(now);
    QByteArray bytes;
    while (!m_onWire.empty() && m_onWire.begin()->second.handedOverAt <= now) {
        const auto [time, character] = *m_onWire.begin();
        m_onWire.erase(m_onWire.begin());
        const std::optional<char> read = readAs(character.value, character.settings, settings);
        bytes.append(read ? *read : char(faults().random(256)));
        if (!character.isEcho)
            m_replyEnd = time;
    }
    return bytes;
}

TimePoint Bus::nextDelivery() const
{
    const std::scoped_lock lock(m_mutex);
    if (m_onWire.empty())
        return m_plcDue;
    // As a UART's FIFO does, a fast line hands over a millisecond's bytes at a time.
    const TimePoint first = m_onWire.begin()->second.handedOverAt;
    TimePoint last = first;
    for (auto next = m_onWire.begin();
         next != m_onWire.end() && next->second.handedOverAt < first + 1ms; ++next)
        last = std::max(last, next->second.handedOverAt);
    return std::min(last, m_plcDue);
}

} // namespace dam::sim
