#pragma once

#include "link/device_limits.h"
#include "link/exchange.h"
#include "link/line_health.h"
#include "link/owed_replies.h"
#include "link/reply_sorter.h"
#include "link/wire.h"

namespace dam {

/// Runs one transaction at a time on a wire. Every byte that the program sends to a module passes
/// through send(). It belongs to one thread; others may call forgetCounts(), setListening() and
/// const members.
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
    Overheard takeOverheard() { return m_sorter.takeOverheard(); }
    /// Whatever the line carries, as it comes.
    Result<QByteArray> overhear(const Station &station, TimePoint deadline,
                                const std::stop_token &stop);
    /// Whether another master's request has been heard since forgetOtherMaster().
    bool hasHeardOtherMaster() const { return m_sorter.hasHeardOtherMaster(); }
    void forgetOtherMaster();

    void close();

private:
    enum class Echo { Unknown, Present, Absent };

    Result<Reply> attemptAsWorded(const Station &station, const Request &request,
                                  const std::stop_token &stop);
    const Transaction &current() const { return m_sorter.current(); }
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

    const Endpoint m_endpoint;
    LinkContext &m_context;
    mutable HealthMeter m_health;
    Wire m_wire;
    OwedReplies m_owed;
    ReplySorter m_sorter;
    std::atomic<bool> m_keepsLineSilent = false;
    DeviceLimits m_limits;
    /// When the first of the requests went out that the whole line has been silent to.
    std::optional<TimePoint> m_silentSince;
    Echo m_echo = Echo::Unknown;
    int m_silentInARow = 0;
    TimePoint m_answeredAt;
    QMap<int, TimePoint> m_sentAt; // by Station::key()
};

} // namespace dam
