#include "simulator/virtual_meter.h"

namespace dam::sim {

class VirtualMeter::Session final : public Peer
{
public:
    explicit Session(VirtualMeter &meter)
        : m_meter(meter)
        , m_unplugCount(meter.unplugCount())
    {
    }

    void configure(const SerialSettings &settings) override
    {
        const SerialSettings own = m_meter.m_serial.value_or(settings);
        m_hearsGarbage = settings.baud != own.baud || settings.parity != own.parity;
    }

    void send(const QByteArray &bytes) override
    {
        constexpr qsizetype longestCommand = 256;
        if (m_hearsGarbage) {
            m_partial = "~~";
            return;
        }
        QByteArrayList lines = m_partial.append(bytes).replace('\r', '\n').split('\n');
        m_partial = lines.takeLast().right(longestCommand);
        for (const QByteArray &line : std::as_const(lines)) {
            const Reply reply =
                line.isEmpty() ? Reply() : m_meter.respond(line.trimmed().toUpper());
            // It answers one query after the other.
            const TimePoint start =
                m_replies.isEmpty() ? m_meter.m_clock.now() : m_replies.last().first;
            if (!reply.text.isEmpty())
                m_replies.append({start + reply.delay, reply.text + m_meter.m_lineEnd});
        }
    }

    QByteArray receive() override
    {
        if (nextDelivery() <= m_meter.m_clock.now())
            return m_replies.takeFirst().second;
        return QByteArray();
    }
    TimePoint nextDelivery() const override
    {
        if (m_replies.isEmpty())
            return TimePoint::max();
        return m_replies.first().first;
    }
    bool isClosed() const override { return m_meter.unplugCount() != m_unplugCount; }

private:
    VirtualMeter &m_meter;
    const int m_unplugCount;
    bool m_hearsGarbage = false;
    QByteArray m_partial;
    QList<std::pair<TimePoint, QByteArray>> m_replies;
};

VirtualMeter::VirtualMeter(Clock &clock, QByteArray identity, QByteArray lineEnd)
    : m_clock(clock)
    , m_identity(std::move(identity))
    , m_lineEnd(std::move(lineEnd))
{
}

std::unique_ptr<Peer> VirtualMeter::connect()
{
    return isPluggedIn() ? std::make_unique<Session>(*this) : nullptr;
}

void VirtualMeter::attach(Terminals terminals)
{
    const std::scoped_lock lock(m_mutex);
    m_terminals = std::move(terminals);
}

void VirtualMeter::answerOnce(const QByteArray &reply, Duration delay)
{
    const std::scoped_lock lock(m_mutex);
    m_scripted.append({reply, delay});
}

void VirtualMeter::refuse(const QByteArray &part)
{
    const std::scoped_lock lock(m_mutex);
    m_refused = part;
}

QByteArrayList VirtualMeter::commandsHeard() const
{
    const std::scoped_lock lock(m_mutex);
    return m_heard;
}

VirtualMeter::Reply VirtualMeter::respond(const QByteArray &command)
{
    constexpr qsizetype mostRemembered = 200;
    {
        const std::scoped_lock lock(m_mutex);
        m_heard = m_heard.last(std::min(m_heard.size(), mostRemembered)) << command;
        if (command == "SYST:ERR?")
            return {std::exchange(m_hasError, false) ? R"(-222,"Data out of range")"
                                                     : R"(+0,"No error")"};
        if (!m_refused.isEmpty() && command.contains(m_refused)) {
            m_hasError = true;
            return {};
        }
    }
    if (command.contains("CURR") || command.contains("VOLT"))
        m_measuresCurrent = command.contains("CURR");
    if (command == "*RST")
        m_offset = 0;
    if (command == "*IDN?")
        return {m_identity};
    if (command == "*LANG?")
        return {"SCPI"};
    if (command.endsWith("READ?") || (command.contains("MEAS") && command.endsWith('?')))
        return measure();
    return Reply();
}

VirtualMeter::Reply VirtualMeter::measure()
{
    std::unique_lock lock(m_mutex);
    if (!m_scripted.isEmpty())
        return m_scripted.takeFirst();
    const Terminals terminals = m_terminals;
    lock.unlock(); // a module calls attach() with its own lock held

    const Signal signal = terminals ? terminals() : Signal();
    const double noise = (faults().random(201) - 100) * 1e-6;
    const double value =
        (signal.isCurrent == m_measuresCurrent ? signal.value : 0) + noise - m_offset;
    return {QString::asprintf("%+.8E", m_measuresCurrent ? value / 1000 : value).toLatin1(), 20ms};
}

} // namespace dam::sim
