#include "simulator/modbus_server.h"

#include <map>

namespace dam::sim {

class ModbusServer::Connection final : public Peer
{
public:
    explicit Connection(ModbusServer &server)
        : m_server(server)
        , m_bootCount(server.bootCount())
        , m_unplugCount(server.unplugCount())
        , m_lastUse(server.m_clock.now())
    {
        ++m_server.m_openConnections;
        ++m_server.m_connectionCount;
    }
    ~Connection() override { --m_server.m_openConnections; }

    void send(const QByteArray &bytes) override
    {
        if (m_isForgotten || (m_server.m_module && !m_server.m_module->isReachable()))
            return;
        // A module that has restarted resets a connection that it no longer knows.
        m_hasHungUp = m_hasHungUp || m_bootCount != m_server.bootCount();
        m_lastUse = m_server.m_clock.now();
        m_inbox += bytes;
        while (!m_hasHungUp && m_inbox.size() >= headerSize) {
            const int size = 6 + wordAt(m_inbox, 4);
            if (wordAt(m_inbox, 2) != 0 || size <= headerSize || size > 260) {
                m_inbox.clear(); // not Modbus TCP
            } else if (m_inbox.size() >= size) {
                serve(m_inbox.first(size));
                m_inbox.remove(0, size);
            } else {
                break;
            }
        }
    }

    QByteArray receive() override
    {
        QByteArray bytes;
        for (; nextDelivery() <= m_server.m_clock.now() && !m_outbox.empty();
             m_outbox.erase(m_outbox.begin()))
            bytes += m_outbox.begin()->second;
        return bytes;
    }

    TimePoint nextDelivery() const override
    {
        return m_outbox.empty() ? TimePoint::max() : m_outbox.begin()->first;
    }

    bool isClosed() const override
    {
        return m_hasHungUp || m_unplugCount != m_server.unplugCount()
               || m_server.m_clock.now() - m_lastUse > m_server.m_habits.idleTimeout;
    }

private:
    static constexpr int headerSize = 7;

    void serve(const QByteArray &request)
    {
        FaultPlan &plan = m_server.faults();
        const Faults faults = plan.draw();
        m_hasHungUp = faults.testFlag(Fault::Hangup);
        m_isForgotten = faults.testFlag(Fault::HalfOpen);
        if (faults.testFlag(Fault::Echo))
            post(request, m_lastUse);
        const bool isDeaf = faults.testFlag(Fault::Deaf) && m_lastUse < m_repliedAt + deafTime;
        if (m_hasHungUp || m_isForgotten || isDeaf || faults.testFlag(Fault::LoseRequest))
            return;
        const auto refusal = refusalOf(request.sliced(headerSize), faults);
        const auto response =
            refusal ? Response{*refusal, 1ms}
                    : m_server.respond(byteAt(request, 6), request.sliced(headerSize));
        if (!response || faults.testFlag(Fault::LoseReply))
            return;

        const quint16 protocol = faults.testFlag(Fault::BadProtocol) ? 0x0BAD : 0;
        const quint16 length =
            faults.testFlag(Fault::BadLength) ? 0x7FFF : quint16(response->pdu.size() + 1);
        QByteArray reply =
            request.first(2) + packWords({protocol, length}) + request[6] + response->pdu;
        if (faults.testFlag(Fault::WrongUnit)) {
            reply[6] = char(byteAt(request, 6) + 1);
            reply.back() = char(~reply.back()); // that unit has other values
        }
        if (faults.testFlag(Fault::WrongTransaction))
            reply[0] = char(~reply[0]);
        const QByteArray old = std::exchange(m_lastReply, reply);
        if (faults.testFlag(Fault::Truncate))
            reply.truncate(1 + plan.random(reply.size() - 1));
        if (faults.testFlag(Fault::OldTransaction))
            reply.prepend(old);

        const TimePoint time = m_lastUse + response->delay
                               + (faults.testFlag(Fault::Late) ? plan.lateness() : Duration());
        const qsizetype split =
            faults.testFlag(Fault::Batches) ? plan.random(reply.size()) : reply.size();
        m_repliedAt = time;
        post(reply.first(split), time);
        post(reply.sliced(split), time + 20ms);
        // Nothing can overtake a reply that has been begun.
        m_stalledUntil =
            split < reply.size() || faults.testFlag(Fault::Truncate) ? time + 20ms : m_stalledUntil;
    }

    void post(const QByteArray &bytes, TimePoint time)
    {
        if (!bytes.isEmpty())
            m_outbox.insert({std::max(time, m_stalledUntil), bytes});
    }

    ModbusServer &m_server;
    const int m_bootCount;
    const int m_unplugCount;
    TimePoint m_lastUse;
    TimePoint m_repliedAt;
    TimePoint m_stalledUntil;
    QByteArray m_inbox;
    QByteArray m_lastReply;
    std::multimap<TimePoint, QByteArray> m_outbox;
    bool m_hasHungUp = false;
    bool m_isForgotten = false;
};

ModbusServer::ModbusServer(Clock &clock, std::shared_ptr<VirtualModule> module, Habits habits)
    : m_clock(clock)
    , m_module(std::move(module))
    , m_habits(habits)
{
}

ModbusServer::ModbusServer(Clock &clock, QList<std::shared_ptr<VirtualModule>> modules)
    : m_clock(clock)
    , m_behindGateway(std::move(modules))
{
}

std::unique_ptr<Peer> ModbusServer::connect()
{
    if (!isPluggedIn() || (m_habits.acceptsOneConnection && m_openConnections > 0))
        return nullptr;
    return m_front.admit(std::make_unique<Connection>(*this), faults().drawStanding());
}

int ModbusServer::bootCount() const
{
    return m_module ? m_module->bootCount() : 0;
}

std::optional<ModbusServer::Response> ModbusServer::respond(int unit, const QByteArray &pdu) const
{
    if (m_module) {
        const auto answer =
            unit == m_habits.onlyUnit.value_or(unit) ? m_module->answer(pdu) : std::nullopt;
        if (!answer)
            return std::nullopt;
        return Response{answer->payload, m_module->turnaround()};
    }
    for (const auto &module : m_behindGateway) {
        const Station station = module->station();
        if (const auto answer = station.address == unit && module->isReachable()
                                    ? module->answer(pdu)
                                    : std::nullopt)
            return Response{answer->payload,
                            module->turnaround()
                                + station.wireTime(pdu.size() + answer->payload.size() + 6)};
    }
    return Response{QByteArray(1, char(pdu.front() | 0x80)) + '\x0B', 100ms};
}

} // namespace dam::sim
