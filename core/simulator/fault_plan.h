#pragma once

#include "base/clock.h"
#include "base/names.h"

#include <QFlags>
#include <QRandomGenerator>

#include <mutex>

namespace dam::sim {

/// What can go wrong with one transaction.
enum class Fault {
    // On any line.
    LoseRequest = 1 << 0,
    LoseReply = 1 << 1,
    Late = 1 << 2,
    Batches = 1 << 3, ///< the reply comes in pieces
    Truncate = 1 << 4,
    Echo = 1 << 5,
    // On serial lines, and behind device servers.
    Corrupt = 1 << 6,
    StrayBefore = 1 << 7,
    StrayAfter = 1 << 8,
    // On Modbus TCP.
    OldTransaction = 1 << 9, ///< an old reply comes first, in the same segment
    BadLength = 1 << 10,
    BadProtocol = 1 << 11,
    // On any connection.
    Hangup = 1 << 12,
    HalfOpen = 1 << 13, ///< the far end forgets the connection without closing it
};
Q_DECLARE_FLAGS(Faults, Fault)
Q_DECLARE_OPERATORS_FOR_FLAGS(Faults)

inline constexpr Names<Fault, 14> faultNames{{{Fault::LoseRequest, "lose-request"},
                                              {Fault::LoseReply, "lose-reply"},
                                              {Fault::Late, "late"},
                                              {Fault::Batches, "batches"},
                                              {Fault::Truncate, "truncate"},
                                              {Fault::Echo, "echo"},
                                              {Fault::Corrupt, "corrupt"},
                                              {Fault::StrayBefore, "stray-before"},
                                              {Fault::StrayAfter, "stray-after"},
                                              {Fault::OldTransaction, "old-transaction"},
                                              {Fault::BadLength, "bad-length"},
                                              {Fault::BadProtocol, "bad-protocol"},
                                              {Fault::Hangup, "hangup"},
                                              {Fault::HalfOpen, "half-open"}}};

/// Decides which faults strike each transaction. Thread-safe, and the same for the same seed.
class FaultPlan
{
public:
    /// Each of `faults` strikes with the given probability; 1 is always.
    void setStanding(Faults faults, double probability = 1);
    /// Strikes the next transaction that is not yet spoken for.
    void once(Faults faults);
    void setLateness(Duration shortest, Duration longest);
    void seed(quint32 seed);

    Faults draw();
    Duration lateness();
    /// From 0 to `bound` - 1.
    int random(qsizetype bound);

private:
    mutable std::mutex m_mutex;
    QRandomGenerator m_random;
    Faults m_standing;
    double m_probability = 1;
    QList<Faults> m_queued;
    Duration m_shortestLateness = 600ms;
    Duration m_longestLateness = 600ms;
};

} // namespace dam::sim
