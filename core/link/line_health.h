#pragma once

#include "link/station.h"

#include <QMap>

#include <mutex>

namespace dam {

struct Counters
{
    enum class Symptom { None, LateReply, GatewayFailure };

    qint64 requests = 0;
    qint64 answers = 0;
    qint64 timeouts = 0;
    qint64 badChecksums = 0;
    qint64 strayBytes = 0;
    qint64 lateReplies = 0;
    qint64 doubledReplies = 0;
    qint64 gatewayFailures = 0; ///< exceptions 0A and 0B
    qint64 wrongUnits = 0;
    qint64 wrongTransactions = 0;
    /// From the start of a request to the end of its reply, smoothed.
    Duration responseTime{};
    bool isSilent = false; ///< the last request got no answer
    /// What has lately explained its silence. The counts may stem from days ago.
    Symptom symptom = Symptom::None;
    int silencesSinceSymptom = 0;

    // The line's answers are numbered from 1. A station keeps the number of its last one, and of
    // those on either side of its last silence.
    qint64 lastAnswer = 0;
    qint64 answerBeforeSilence = 0;
    qint64 answerAfterSilence = 0;

    void addAnswer(Duration time);
    void noteSymptom(Symptom seen);
};

struct LineHealth
{
    Counters total;
    QMap<int, Counters> byStation; ///< by Station::key()
    bool echoes = false;
    bool speaksTelnet = false;
    qint64 foreignFrames = 0; ///< sound frames that nobody here asked for
    qint64 brokenStreams = 0;
};

/// A LineHealth that the line's thread updates while others read it.
class HealthMeter
{
public:
    LineHealth reading() const;
    Counters reading(const Station &station) const;
    void reset();

    template <typename Change>
    void update(Change change)
    {
        const std::scoped_lock lock(m_mutex);
        change(m_health);
    }

    void count(const Station &station, qint64 Counters::*counter, qint64 amount = 1);
    /// A request that the station did not answer, for the reason that `counter` stands for.
    void countSilence(const Station &station, qint64 Counters::*counter);
    void countAnswer(const Station &station, Duration responseTime);
    void countLateReply(const Station &station);
    /// For a failure that no count stands for, such as a connection that cannot be made.
    void markSilent(const Station &station);

    qint64 answers() const;
    /// Whether a station that had given its last answer by the line's answer of this number, and
    /// then fell silent, has come back since.
    bool hasOneReturnedSince(qint64 answer) const;

private:
    mutable std::mutex m_mutex;
    LineHealth m_health;
};

} // namespace dam
