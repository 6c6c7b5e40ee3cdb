#pragma once

#include "link/device_limits.h"
#include "link/exchange.h"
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

/// Runs one transaction at a time on a wire, and tells the answer from everything else that a bad
/// line delivers. Every byte that the program sends to a module passes through send().
/// It belongs to one thread; others may call forgetCounts(), setListening() and const members.
class Master final : public Exchange
{
public:
    Master(Endpoint endpoint, std::unique_ptr<Transport> transport, LinkContext &context);
    ~Master() override;
    Q_DISABLE_COPY_MOVE(Master)

    const Endpoint &endpoint() const override { return m_endpoint; }
    Clock &clock() const override { return m_context.clock; }
    int connection() const override { return m_wire.connection(); }
    bool isMonitorOnly() const override { return m_context.monitorOnly || isListening(); }
    /// While it is on, nothing is sent on this line, under any of its names.
    void setListening(bool isOn);
    bool isListening() const { return m_context.silentLines.contains(m_endpoint); }
    HealthMeter &health() const { return m_health; }
    void forgetCounts(const Station &station) override;

    Result<Reply> attempt(const Station &station, const Request &request,
                          const std::stop_token &stop) override;

    /// Sends a read and listens only for `patience`. Replies are reported by takeOverheard().
    Result<> probe(const Station &station, const Request &request, Duration patience,
                   const std::stop_token &stop);
    /// As probe(), without sending anything.
    Result<> listen(const Station &station, const Request &request, Duration patience,
                    const std::stop_token &stop);
    Overheard takeOverheard();
    /// Whatever the line carries, as it comes.
    Result<QByteArray> overhear(const Station &station, TimePoint deadline,
                                const std::stop_token &stop);
    /// Whether another master's request has been heard since forgetOtherMaster().
    bool hasHeardOtherMaster() const { return m_hasHeardOtherMaster; }
    void forgetOtherMaster();

    void close();

private:
    /// How much longer than planned it listens to a line that will not fall quiet.
    static constexpr auto longestSettling = 500ms;

    enum class Echo { Unknown, Present, Absent };

    /// The request on the wire, or the last one.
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

    Result<Reply> attemptAsWorded(const Station &station, const Request &request,
                                  const std::stop_token &stop);
    Result<> checkMaySend(const Station &station) const;
    Result<> prepare(const Station &station, bool forWrite, const std::stop_token &stop);
    bool mayPortBeDead() const;
    void keepAlive(const Station &station, const std::stop_token &stop);
    Result<> settle(const std::stop_token &stop);
    Result<> learnEcho(const Station &station, const std::stop_token &stop);
    Result<> send(const Station &station, const Request &request, const std::stop_token &stop);
    Result<Reply> awaitReply(const std::stop_token &stop);
    Result<> checkForSecondReply(const std::stop_token &stop);
    Error giveUp();

    // In master_sorting.cpp: telling what arrives apart.
    /// Sorts what arrives until `deadline`, or, if `untilAnswered`, until the answer is in.
    Result<> gather(TimePoint deadline, bool untilAnswered, const std::stop_token &stop);
    Result<> sort(const Piece &piece, bool isAwaited);
    bool isAnswer(const Frame &frame) const;
    void noteUnexpected(const Piece &piece);
    void noteUnexpectedOnTcp(const Frame &frame);
    void noteUnexpectedOnBus(const Frame &frame);
    void lookForOtherMaster(const Piece &piece);
    void noteOtherMaster();
    bool isCrowded() const;
    void noteNoise(const Piece &piece);
    void log(TrafficEntry::Kind kind, const QByteArray &bytes = {}, const Frame &frame = {});

    const Endpoint m_endpoint;
    LinkContext &m_context;
    mutable HealthMeter m_health;
    Wire m_wire;
    OwedReplies m_owed;
    Overheard m_overheard;
    ForeignRequests m_foreignRequests;
    bool m_hasHeardOtherMaster = false;
    std::atomic<bool> m_keepsLineSilent = false;
    DeviceLimits m_limits;
    Transaction m_current;
    Transaction m_previous;
    bool m_awaitsSecondReply = false;
    QMap<quint16, Station> m_unansweredIds;
    /// When the first of the requests went out that the whole line has been silent to.
    std::optional<TimePoint> m_silentSince;
    std::optional<TimePoint> m_otherMasterAt;
    Echo m_echo = Echo::Unknown;
    int m_silentInARow = 0;
    TimePoint m_answeredAt;
    QMap<int, TimePoint> m_sentAt; // by Station::key()
    /// By Station::key(): how many more replies get a check for a second one. Absent means one.
    QMap<int, int> m_checksLeft;
};

} // namespace dam
