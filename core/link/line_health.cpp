#include "link/line_health.h"

#include <algorithm>

namespace dam {

namespace {

// A symptom that does not show again in this many tries is not what keeps a station silent.
constexpr int silencesOfOneSymptom = 4;

} // namespace

void Counters::addAnswer(Duration time)
{
    isSilent = false;
    symptom = Symptom::None;
    responseTime = answers++ == 0 ? time : (3 * responseTime + time) / 4;
}

void Counters::noteSymptom(Symptom seen)
{
    symptom = seen;
    silencesSinceSymptom = 0;
}

LineHealth HealthMeter::reading() const
{
    const std::scoped_lock lock(m_mutex);
    return m_health;
}

Counters HealthMeter::reading(const Station &station) const
{
    const std::scoped_lock lock(m_mutex);
    return m_health.byStation.value(station.key());
}

void HealthMeter::reset()
{
    update([](LineHealth &health) { health = {}; });
}

void HealthMeter::count(const Station &station, qint64 Counters::*counter, qint64 amount)
{
    update([&](LineHealth &health) {
        health.total.*counter += amount;
        health.byStation[station.key()].*counter += amount;
    });
}

void HealthMeter::countSilence(const Station &station, qint64 Counters::*counter)
{
    count(station, counter);
    update([&](LineHealth &health) {
        Counters &own = health.byStation[station.key()];
        own.isSilent = true;
        if (counter == &Counters::gatewayFailures)
            own.noteSymptom(Counters::Symptom::GatewayFailure);
        else if (++own.silencesSinceSymptom > silencesOfOneSymptom)
            own.noteSymptom(Counters::Symptom::None);
    });
}

void HealthMeter::countAnswer(const Station &station, Duration responseTime)
{
    update([&](LineHealth &health) {
        health.total.addAnswer(responseTime);
        Counters &own = health.byStation[station.key()];
        if (own.isSilent) {
            own.answerBeforeSilence = own.lastAnswer;
            own.answerAfterSilence = health.total.answers;
        }
        own.lastAnswer = health.total.answers;
        own.addAnswer(responseTime);
    });
}

void HealthMeter::countLateReply(const Station &station)
{
    count(station, &Counters::lateReplies);
    update([&](LineHealth &health) {
        health.byStation[station.key()].noteSymptom(Counters::Symptom::LateReply);
    });
}

void HealthMeter::markSilent(const Station &station)
{
    update([&](LineHealth &health) { health.byStation[station.key()].isSilent = true; });
}

qint64 HealthMeter::answers() const
{
    const std::scoped_lock lock(m_mutex);
    return m_health.total.answers;
}

bool HealthMeter::hasOneReturnedSince(qint64 answer) const
{
    const std::scoped_lock lock(m_mutex);
    return std::ranges::any_of(m_health.byStation, [answer](const Counters &station) {
        return station.answerBeforeSilence <= answer && answer < station.answerAfterSilence;
    });
}

} // namespace dam
