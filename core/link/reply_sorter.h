#pragma once

#include "link/foreign_requests.h"
#include "link/line_health.h"
#include "link/owed_replies.h"
#include "link/wire.h"

namespace dam {

/// What a line carried besides the answers that attempt() returned. A search lives on this.
struct Overheard
{
    QList<Station> senders;
    /// Bytes made no frame, or a request went unanswered: either may have hidden a reply.
    bool isDisturbed = false;
    /// There were too many such bytes to be strays.
    bool isGarbled = false;
};

/// A request, and what has arrived since it went out.
struct Transaction
{
    Station station;
    Request request;
    quint16 id = 0;
    TimePoint start;
    TimePoint end;
    bool isProbe = false;
    bool sawEcho = false;
    bool sawDamage = false;
    std::optional<Frame> answer;
    bool isDoubled = false;
    bool sawWrongTransaction = false;
    std::optional<int> wrongUnit;
};

/// Tells a request's answer from everything else that a bad line delivers: echoes, noise, late
/// replies, a second module, another master. It sends nothing.
class ReplySorter
{
public:
    /// How much longer than planned it listens to a line that will not fall quiet.
    static constexpr auto longestSettling = 500ms;

    /// All of these must outlive it.
    ReplySorter(const Endpoint &endpoint, LinkContext &context, HealthMeter &health, Wire &wire,
                const OwedReplies &owed);

    /// The request on the wire, or the last one.
    const Transaction &current() const { return m_current; }
    void begin(const Transaction &transaction);
    void noteSent(const QByteArray &bytes, TimePoint end);
    /// Its replies are only reported, by takeOverheard().
    void makeProbe(const Station &station);
    /// As begin(), for a request that is not sent, and to which earlier probes may yet be answered.
    void listenFor(const Station &station, const Request &request);
    /// On Modbus TCP: the reply may still come, and is then a late one.
    void expectLateReply();
    /// None can come on a new connection.
    void forgetLateReplies() { m_unansweredIds.clear(); }
    /// The current request has got no usable answer.
    void noteFailure();

    // These sort what arrives until `deadline`.
    Result<> gather(TimePoint deadline, const std::stop_token &stop);
    /// Ends as soon as the answer is in.
    Result<> gatherAnswer(TimePoint deadline, const std::stop_token &stop);
    Result<> gatherSecondReply(TimePoint deadline, const std::stop_token &stop);
    /// Whether this reply of the station is one of those that get a check for a second one.
    bool takeCheck(const Station &station);

    Overheard takeOverheard();
    bool hasHeardOtherMaster() const { return m_hasHeardOtherMaster; }
    void forgetOtherMaster() { m_hasHeardOtherMaster = false; }
    /// Whether there has been a sign of another master of late.
    bool isCrowded() const;

    void log(TrafficEntry::Kind kind, const QByteArray &bytes = {}, const Frame &frame = {});

private:
    enum class Awaited { Nothing, Answer, SecondReply };

    Clock &clock() const { return m_context.clock; }
    Result<> gather(TimePoint deadline, Awaited awaited, const std::stop_token &stop);
    Result<> sort(const Piece &piece);
    bool isAnswer(const Frame &frame) const;
    void noteUnexpected(const Piece &piece);
    void noteUnexpectedOnTcp(const Frame &frame);
    void noteUnexpectedOnBus(const Frame &frame);
    bool mayBeFromTwin(const Frame &frame) const;
    void lookForOtherMaster(const Piece &piece);
    void noteOtherMaster();
    void noteNoise(const Piece &piece);

    const Endpoint &m_endpoint;
    LinkContext &m_context;
    HealthMeter &m_health;
    Wire &m_wire;
    const OwedReplies &m_owed;

    Transaction m_current;
    Transaction m_previous;
    Awaited m_awaited = Awaited::Nothing;
    QMap<quint16, Station> m_unansweredIds;
    /// By Station::key(): how many more replies get a check for a second one. Absent means one.
    QMap<int, int> m_checksLeft;
    Overheard m_overheard;
    ForeignRequests m_foreignRequests;
    bool m_hasHeardOtherMaster = false;
    std::optional<TimePoint> m_otherMasterAt;
};

} // namespace dam
