#include "link/master.h"

#include "link/diagnosis.h"

namespace dam {

namespace {

// A second module at the same address, or a module that is working off a queue of old requests,
// gives itself away within this time.
constexpr auto secondReplyWait = 50ms;
// After a power cut the far end has forgotten the connection without having closed it.
constexpr int silencesBeforeReconnect = 3;
// After a sleep, an adapter's old handle may take bytes and never give any.
constexpr auto silenceBeforeReopening = 4s;
constexpr auto keepAliveInterval = 200ms;
// No other device can take a module's place this quickly.
constexpr auto shortestSwap = 1s;

Error unsent(Error error)
{
    error.isUnsent = true;
    return error;
}

} // namespace

Master::Master(Endpoint endpoint, std::unique_ptr<Transport> transport, LinkContext &context)
    : m_endpoint(std::move(endpoint))
    , m_context(context)
    , m_wire(std::move(transport), context.clock)
    , m_sorter(m_endpoint, context, m_health, m_wire, m_owed)
{
}

Master::~Master()
{
    setListening(false);
}

void Master::setListening(bool isOn)
{
    if (m_keepsLineSilent.exchange(isOn) == isOn)
        return;
    if (isOn)
        m_context.silentLines.add(m_endpoint);
    else
        m_context.silentLines.remove(m_endpoint);
}

Result<> Master::checkMaySend(const Station &station) const
{
    if (station.line.listens || isListening())
        return unsent(listeningError(m_endpoint));
    return {};
}

void Master::forgetCounts(const Station &station)
{
    m_health.update([&](LineHealth &health) { health.byStation.remove(station.key()); });
}

Result<Reply> Master::attempt(const Station &station, const Request &request,
                              const std::stop_token &stop)
{
    return m_limits.attempt(station, request, [&](const Request &worded) {
        return attemptAsWorded(station, worded, stop);
    });
}

Result<Reply> Master::attemptAsWorded(const Station &station, const Request &request,
                                      const std::stop_token &stop)
{
    if (request.isMirrored() && !isMonitorOnly()) {
        if (const auto learnt = learnEcho(station, stop); !learnt)
            return unsent(learnt.error());
    }
    const auto sent = send(station, request, stop);
    if (sent.failedWith(Error::Deferred))
        keepAlive(station, stop);
    if (!sent)
        return sent.error();
    m_health.count(station, &Counters::requests);
    return awaitReply(stop);
}

// A module that hears nothing while a read is deferred may reset itself.
void Master::keepAlive(const Station &station, const std::stop_token &stop)
{
    if (clock().now() - m_sentAt.value(station.key()) < keepAliveInterval)
        return;
    if (const auto read = m_owed.harmlessRead(station, clock().now()))
        std::ignore = attemptAsWorded(station, *read, stop);
}

Result<> Master::probe(const Station &station, const Request &request, Duration patience,
                       const std::stop_token &stop)
{
    if (auto sent = send(station.givingWay(), request, stop); !sent)
        return sent;
    m_sorter.makeProbe(station);
    // Waiting for the first characters is enough: a frame that has begun is allowed to finish.
    auto gathered = m_sorter.gatherAnswer(current().end + patience + station.wireTime(2), stop);
    if (!current().answer && !station.hasTransactionIds())
        m_owed.addUnanswered(station, request, current().start);
    return gathered;
}

Result<> Master::listen(const Station &station, const Request &request, Duration patience,
                        const std::stop_token &stop)
{
    if (auto ready = prepare(station, false, stop); !ready)
        return ready;
    m_sorter.listenFor(station, request);
    m_wire.expect(station, request);
    return m_sorter.gather(clock().now() + patience, stop);
}

Result<QByteArray> Master::overhear(const Station &station, TimePoint deadline,
                                    const std::stop_token &stop)
{
    Station listening = station;
    listening.line.listens = true;
    return m_wire.overhear(listening, deadline, stop);
}

void Master::forgetOtherMaster()
{
    // The port may still hold what it sent.
    if (hasHeardOtherMaster())
        m_wire.close();
    m_sorter.forgetOtherMaster();
}

void Master::close()
{
    m_wire.close();
}

Result<> Master::prepare(const Station &station, bool forWrite, const std::stop_token &stop)
{
    // Merely opening a port to send raises its RTS.
    if (auto allowed = checkMaySend(station); !allowed)
        return allowed;
    // Between Modbus TCP reads in quick succession there is nothing to wait for or to clear away.
    const bool isInFlow = station.hasTransactionIds() && !forWrite && current().answer
                          && station.line.delay == Duration::zero()
                          && clock().now() - current().start < 200ms;
    if (m_wire.isOpen() && !isInFlow) {
        // A socket that was closed while idle is simply opened again: nothing has been sent yet.
        auto settled = settle(stop);
        if (!settled && (m_endpoint.isSerial() || settled.failedWith(Error::Cancelled)))
            return settled;
    }
    if (!forWrite && mayPortBeDead())
        m_wire.close();
    if (!m_wire.isOpen()) {
        // The name may now lead to another device, so a read must come first and show who is there.
        if (forWrite && m_endpoint.isSerial() && connection() > 0)
            return Transport::portLost(m_endpoint.name());
        if (forWrite && connection() > 0 && clock().now() - m_answeredAt > shortestSwap)
            return Transport::connectionLost(m_endpoint.toString());
        m_echo = Echo::Unknown;
        m_silentInARow = 0;
        m_silentSince.reset();
        m_sorter.forgetLateReplies();
    }
    return m_wire.prepare(station, stop);
}

bool Master::mayPortBeDead() const
{
    return m_endpoint.isSerial() && m_silentSince && m_wire.lastByteAt() < *m_silentSince
           && clock().now() - *m_silentSince > silenceBeforeReopening;
}

Result<> Master::settle(const std::stop_token &stop)
{
    const TimePoint limit =
        std::max(clock().now(), m_wire.quietAt()) + ReplySorter::longestSettling;
    do {
        if (auto gathered = m_sorter.gather(m_wire.quietAt(), stop); !gathered)
            return gathered;
    } while (clock().now() < std::min(m_wire.quietAt(), limit));
    return {};
}

// The reply to some writes repeats the request. Only a read shows whether the line does so too.
Result<> Master::learnEcho(const Station &station, const std::stop_token &stop)
{
    if (auto ready = prepare(station, true, stop); !ready)
        return ready;
    if (m_echo != Echo::Unknown)
        return {};
    const auto reply = transact(station, Request::read({Table::Holding, 128, 1}), stop);
    if (reply || m_echo != Echo::Unknown)
        return {};
    return reply.error();
}

Result<> Master::send(const Station &station, const Request &request, const std::stop_token &stop)
{
    if (request.isWrite() && m_context.monitorOnly)
        return unsent(monitorOnlyError());
    const auto id = quint16(current().id + 1);
    const auto bytes = station.framing().encode(station.address, id, request);
    if (!bytes)
        return unsent(bytes.error());
    if (!m_owed.admit(station, request, clock().now())) {
        return Error{Error::Deferred, Text::tr("A late reply may still be on its way."),
                     Text::tr("Try again in a moment.")};
    }
    if (auto ready = prepare(station, request.isWrite(), stop); !ready)
        return unsent(ready.error());

    // Only the connection may have shown where the host's name leads.
    if (auto allowed = checkMaySend(station); !allowed)
        return allowed;
    if (station.givesWay && hasHeardOtherMaster())
        return unsent(crowdedError(m_endpoint));

    const bool isReplyLikeEcho = request.isMirrored() && m_echo == Echo::Absent;
    m_wire.expect(station, request, isReplyLikeEcho ? QByteArray() : *bytes);
    m_sorter.begin({.station = station, .request = request, .id = id, .start = clock().now()});
    const auto end = m_wire.send(*bytes);
    if (!end)
        return end.error();
    m_sentAt[station.key()] = *end;
    m_sorter.noteSent(*bytes, *end);
    return {};
}

Result<Reply> Master::awaitReply(const std::stop_token &stop)
{
    const Station &station = current().station;
    const Request &request = current().request;
    const TimePoint deadline =
        current().end + station.timeout + station.wireTime(station.framing().replySize(request));

    const auto gathered = m_sorter.gatherAnswer(deadline, stop);
    if (m_wire.hasHeardTelnet() && !m_endpoint.isSerial())
        m_health.update([](LineHealth &health) { health.speaksTelnet = true; });
    if (!current().answer && station.hasTransactionIds() && !current().sawWrongTransaction)
        m_sorter.expectLateReply();
    if (!current().answer && !station.hasTransactionIds()) {
        m_owed.addUnanswered(station, request, current().start);
        if (gathered.failedWith(Error::Cancelled))
            m_wire.keepQuietUntil(deadline); // the module may be about to answer
    }
    if (!gathered)
        return gathered.error();
    if (!request.isMirrored() && (current().sawEcho || current().answer || !current().sawDamage))
        m_echo = current().sawEcho ? Echo::Present : Echo::Absent;
    if (!current().answer)
        return giveUp();

    const TimePoint time = clock().now();
    m_answeredAt = time;
    m_silentInARow = 0;
    if (const auto single = checkForSecondReply(stop); !single)
        return single.error();

    const Frame answer = current().answer.value();
    const auto values = station.framing().decode(answer, request);
    // A gateway's word that the module is silent is no answer from the module.
    if (values.failedWith(Error::NoAnswer))
        m_health.countSilence(station, &Counters::gatewayFailures);
    else
        m_health.countAnswer(station, time - current().start);
    if (!values)
        return values.error();
    if (!station.hasTransactionIds())
        m_owed.addAnswered(station, request);
    return Reply{*values, answer.payload, time, connection()};
}

Result<> Master::checkForSecondReply(const std::stop_token &stop)
{
    const Station &station = current().station;
    // Nonsense behind a reply shows that it was cut short, and filled up from the next.
    if (station.hasTransactionIds()) {
        if (!m_wire.holdsPartialFrame())
            return {};
        return m_sorter.gather(clock().now() + secondReplyWait, stop);
    }
    Duration wait{};
    if (m_sorter.takeCheck(station))
        wait = secondReplyWait;
    // What came may be another master's reply, with our request still waiting behind it.
    if (m_sorter.isCrowded())
        wait = secondReplyWait + (current().end - current().start)
               + station.wireTime(station.framing().replySize(current().request));
    if (wait == Duration::zero() && !m_wire.holdsPartialFrame())
        return {};

    auto gathered = m_sorter.gatherSecondReply(clock().now() + wait, stop);
    if (!gathered || !current().isDoubled)
        return gathered;
    if (m_owed.isOwedBy(station, clock().now()) && !m_sorter.isCrowded())
        return silenceError(m_endpoint, station, m_health.reading());
    if (m_sorter.isCrowded())
        return ambiguousReplyError(m_endpoint, station);
    return doubledError(m_endpoint, station);
}

Error Master::giveUp()
{
    const Station &station = current().station;
    m_sorter.noteFailure();
    const bool isCutOff = m_wire.holdsPartialFrame();
    if (!m_endpoint.isSerial() && (isCutOff || ++m_silentInARow >= silencesBeforeReconnect))
        m_wire.close();
    if (current().sawDamage || isCutOff)
        return garbledError(m_endpoint, station, m_health.reading());
    if (current().wrongUnit) {
        m_health.countSilence(station, &Counters::wrongUnits);
        return wrongUnitError(m_endpoint, station, *current().wrongUnit);
    }
    if (current().sawWrongTransaction) {
        m_health.countSilence(station, &Counters::wrongTransactions);
        return wrongTransactionError(m_endpoint, station);
    }

    if (!m_silentSince || *m_silentSince <= m_wire.lastByteAt())
        m_silentSince = current().start;
    m_sorter.log(TrafficEntry::Silence);
    m_health.countSilence(station, &Counters::timeouts);
    return silenceError(m_endpoint, station, m_health.reading());
}

} // namespace dam
