#include "watch/poller.h"

#include "control/safety_summary.h"
#include "watch/change_detection.h"

namespace dam {

namespace {

constexpr auto unknownDeviceInterval = 1s;
constexpr int busyRetries = 3;

std::optional<Duration> keepAliveIntervalOf(const Snapshot &snapshot)
{
    const double seconds = snapshot.reading(silenceTimeoutOf(snapshot)).number().value_or(0);
    if (seconds <= 0)
        return std::nullopt;
    return toDuration(Seconds(seconds / 2));
}

} // namespace

Poller::Poller(ModuleState &state, std::function<void()> roundEnded)
    : m_state(state)
    , m_roundEnded(std::move(roundEnded))
    , m_timeoutWatch(state)
    , m_rangeWatch(state)
{
}

void Poller::setInterval(Duration interval)
{
    if (interval < m_interval.exchange(interval))
        pollNow();
}

void Poller::setRestInterval(Duration interval)
{
    m_restInterval = interval;
}

void Poller::setWatched(bool isWatched)
{
    m_isWatched = isWatched;
    m_isAwaited = isWatched;
}

void Poller::resume()
{
    m_resumes = true;
    m_hasGivenWay = false;
}

Duration Poller::interval() const
{
    if (m_isWatched)
        return m_interval;
    const Duration rest = m_restInterval;
    return std::max(m_interval.load(), std::min(rest, m_keepAliveInterval.value_or(rest)));
}

void Poller::rereadSettings()
{
    m_rereadsSettings = true;
}

void Poller::restart()
{
    m_backoff.endPause();
    m_timeoutWatch.reset();
    m_rangeWatch.reset();
    forgetConnection();
}

void Poller::forgetConnection()
{
    m_beforeOutage.reset();
    m_reads.clear();
    m_failures = 0;
    m_connection = -1;
    m_keepAliveInterval.reset();
    m_due = {};
}

void Poller::restrictTo(const PointList &points)
{
    m_only = points;
    m_supportsOfOnly.clear();
    for (const Point *point : points) {
        for (const int index : point->supports) {
            const Point &support = m_state.snapshot().model()->points[index];
            (support.isLive ? m_only : m_supportsOfOnly).append(&support);
        }
    }
    m_silenceSettings.clear();
    if (points.isEmpty())
        return;
    m_silenceSettings = silenceSettingsOf(*m_state.snapshot().model());
    m_silenceSettings.removeIf([this](const Point *point) {
        return m_only.contains(point) || m_supportsOfOnly.contains(point);
    });
}

TimePoint Poller::due() const
{
    if (m_isAwaited || m_resumes)
        return {};
    return std::min(m_due, m_backoff.earlyEnd());
}

Routine::Claim Poller::claim(TimePoint now) const
{
    if (m_keepAliveInterval && now - m_steppedAt >= *m_keepAliveInterval && !m_isAwaited)
        return Claim::KeepAlive;
    return m_isWatched ? Claim::Watched : Claim::None;
}

void Poller::step(Master &master, const std::stop_token &stop)
{
    const Snapshot snapshot = m_state.snapshot();
    m_due = master.clock().now();
    m_steppedAt = m_due;
    m_backoff.endPause();
    if (m_isAwaited.exchange(false)) {
        m_tick = m_due;
        // What this cycle has read may be seconds old.
        m_repeatsCycle = !m_reads.isEmpty();
    }
    if (m_tick == TimePoint())
        m_tick = m_due;
    if (m_resumes.exchange(false))
        master.forgetOtherMaster();
    if (m_hasGivenWay) {
        standBy(master, snapshot, stop);
        return;
    }
    if (snapshot.isPollingPaused) {
        m_reads.clear();
        m_due += Exchange::deferral;
        return;
    }
    ModuleClient client(master, m_state, stop);
    m_timeoutWatch.noteTry(snapshot, m_due);
    if (snapshot.connection != master.connection() || !snapshot.model()) {
        look(master, client, snapshot);
        return;
    }
    if (m_connection != snapshot.connection) {
        m_connection = snapshot.connection;
        m_rereadsSettings = true;
        if (!m_beforeOutage)
            m_beforeOutage = snapshot;
    }
    if (m_reads.isEmpty())
        beginCycle(snapshot, m_due);
    readAgain(*snapshot.model(), m_rangeWatch.checkJobs(snapshot));
    // A model without a map has nothing live, and must still show that it is there.
    if (m_reads.isEmpty() && m_only.isEmpty() && !snapshot.model()->hasMap())
        m_reads = {{snapshot.model()->points.first().block}};
    if (!m_reads.isEmpty())
        readNext(master, client, snapshot);
    else
        endCycle(m_due);
}

void Poller::standBy(Master &master, const Snapshot &snapshot, const std::stop_token &stop)
{
    if (!m_awaitsQuiet) {
        // Plots and recordings still get their gaps.
        endRound(m_due);
        m_due = std::max(m_tick, m_due + Exchange::deferral);
        return;
    }
    const QuietWait::Verdict verdict = m_quietWait->listen(master, snapshot.target.station, stop);
    m_due += Exchange::deferral;
    m_awaitsQuiet = verdict == QuietWait::Undecided;
    m_hasGivenWay = verdict != QuietWait::Quiet;
    if (verdict == QuietWait::MasterStays)
        m_state.report(Event::Outage, crowdedError(master.endpoint()).text());
}

Station Poller::nextPlace(const Snapshot &snapshot)
{
    const Station &station = snapshot.target.station;
    const int look = m_looks++;
    if (snapshot.target.findsUnitId)
        return station.withAddress(usualUnitIds.at(look % usualUnitIds.size()));
    if (snapshot.nextStation && look % 2 == 1)
        return *snapshot.nextStation;
    return station;
}

void Poller::look(Master &master, ModuleClient &client, const Snapshot &before)
{
    const TimePoint start = master.clock().now();
    const Station place = nextPlace(before);
    const bool isLost = before.presence == Presence::Offline;
    const Counters counters = master.health().reading(place);
    const Station asAsked = isLost ? m_backoff.nextLook(place, counters) : place;
    const auto found = client.recogniseAt(place, asAsked.impatient().givingWay());
    m_due = master.clock().now();
    if (found.failedWith(Error::Cancelled))
        return;

    if (found) {
        m_backoff.reset();
        m_timeoutWatch.noteAnswer(m_due);
        m_failures = m_looks = 0;
        if (!m_state.snapshot().model()) {
            endCycle(m_due);
            m_due += unknownDeviceInterval;
        }
        return;
    }
    if (found.failedWith(Error::Busy))
        m_due += Exchange::deferral;
    const bool isPassing = found.failedWith(Error::NoAnswer) || found.failedWith(Error::Garbled)
                           || found.failedWith(Error::Busy);
    const int tries = before.target.findsUnitId ? int(usualUnitIds.size()) : place.retries + 1;
    if (isPassing && !isLost && ++m_failures < tries)
        return;
    goOffline(found.error());
    if (m_hasGivenWay)
        return;
    const bool hasHadAnswers = master.health().reading(place).answers > counters.answers;
    const Duration pause =
        m_backoff.pauseAfter({place, start, m_due, hasHadAnswers}, master.health());
    m_due += pause;
    // Slow rounds keep to their times.
    if (pause <= interval())
        m_due = std::min(m_due, m_tick);
}

void Poller::beginCycle(const Snapshot &snapshot, TimePoint now)
{
    const bool readsAll = m_rereadsSettings.exchange(false);
    const bool readsRanges = readsAll || now >= m_rangesDue;
    if (readsRanges)
        m_rangesDue = now + rangeCheckInterval;
    const PointList points = snapshot.model()->pointsWhere([&](const Point &point) {
        const bool isPolled = m_only.isEmpty() ? point.isLive : m_only.contains(&point);
        if (!m_only.isEmpty() && !isPolled && !m_supportsOfOnly.contains(&point))
            return false;
        const Quality quality = snapshot.sample(point).quality;
        if (readsAll || quality == Quality::Unread || quality == Quality::Stale)
            return true;
        return quality != Quality::Absent
               && (isPolled || (readsRanges && (point.isSupport || point.role == Role::Range)));
    });
    if (points != m_planned)
        m_plan = planReads(*snapshot.model(), points);
    m_planned = points;
    m_reads = m_plan;
    planSilenceSettings(snapshot, readsAll);

    m_timeoutWatch.beginCycle(now);
    m_wasDeferred = false;
    m_refusal.reset();
}

void Poller::planSilenceSettings(const Snapshot &snapshot, bool readsAll)
{
    const bool areKnown = std::ranges::all_of(m_silenceSettings, [&](const Point *point) {
        const Quality quality = snapshot.sample(*point).quality;
        return quality == Quality::Good || quality == Quality::Absent;
    });
    if (areKnown && !readsAll)
        return;
    // Nobody has asked for them, so a module that refuses them is not at fault.
    for (const PlannedRead &read : planReads(*snapshot.model(), m_silenceSettings))
        m_reads.append({.block = read.block, .isOptional = true});
}

void Poller::readAgain(const Model &model, const PointList &points)
{
    if (!points.isEmpty())
        m_reads += planReads(model, points);
}

void Poller::readNext(Master &master, ModuleClient &client, const Snapshot &before)
{
    const PlannedRead read = m_reads.first();
    const auto reply =
        master.attempt(before.target.station.givingWay(), Request::read(read.block), client.stop());
    m_due = master.clock().now();
    if (reply.failedWith(Error::Cancelled))
        return;
    // On a new connection, nothing counts until the module has shown who it is.
    if (reply && reply->connection != before.connection)
        return;

    const bool mayPass = reply.failedWith(Error::Busy) || reply.failedWith(Error::Faulted);
    if (mayPass && m_failures < busyRetries) {
        ++m_failures;
        m_due += Exchange::deferral;
        return;
    }

    if (reply) {
        m_timeoutWatch.noteAnswer(m_due);
        readAgain(*before.model(), m_rangeWatch.checkReply(before, read.block, reply->values));
    }
    const auto taken = client.take(read, reply);
    if (taken.failedWith(Error::Deferred)) {
        m_wasDeferred = true;
    } else if (!taken && (mayPass || taken.failedWith(Error::Refused))) {
        m_refusal = taken.error();
    } else if (!taken) {
        const bool isPortGone =
            taken.failedWith(Error::Unreachable) && master.endpoint().isSerial();
        if (isPortGone || taken.failedWith(Error::Crowded)
            || ++m_failures > before.target.station.retries)
            goOffline(taken.error());
        return;
    }
    m_failures = 0;
    if (!m_beforeOutage)
        reportChanges(m_state, before, m_state.snapshot(), master.endpoint().isSerial(),
                      m_timeoutWatch.lapse());
    m_reads.removeFirst();
    if (m_reads.isEmpty())
        endCycle(m_due);
}

void Poller::endCycle(TimePoint now)
{
    const Snapshot snapshot = m_state.snapshot();
    if (snapshot.presence != Presence::Online || m_refusal || snapshot.trouble) {
        m_state.update([this](Snapshot &current) {
            current.presence = Presence::Online;
            current.trouble = m_refusal;
        });
    }
    if (snapshot.presence == Presence::Connecting)
        m_state.report(Event::Note, Text::tr("Connected at %1.").arg(snapshot.describePlace()));
    else if (snapshot.presence != Presence::Online)
        m_state.report(Event::Recovery, Text::tr("The module answers again."));
    // After an outage, changes are judged only once everything has been read.
    if (m_beforeOutage && !m_wasDeferred) {
        reportChanges(m_state, *m_beforeOutage, snapshot, true, m_timeoutWatch.lapse());
        m_beforeOutage.reset();
    }

    m_keepAliveInterval = keepAliveIntervalOf(snapshot);
    m_timeoutWatch.endCycle(snapshot, interval());
    if (!std::exchange(m_repeatsCycle, false))
        endRound(now);
    m_due = std::max(m_tick, m_wasDeferred ? now + Exchange::deferral : now);
}

void Poller::endRound(TimePoint now)
{
    // A look for a lost module may come between two rounds.
    if (now < m_tick)
        return;
    m_tick = nextTick(m_tick, interval(), now);
    m_roundEnded();
}

void Poller::goOffline(const Error &trouble)
{
    const TimePoint now = m_due;
    const Presence before = m_state.snapshot().presence;
    m_state.lose(trouble);
    m_hasGivenWay = trouble.kind == Error::Crowded;
    m_awaitsQuiet = m_hasGivenWay && m_quietWait;
    if (m_awaitsQuiet) {
        m_state.report(Event::Outage,
                       Text::tr("Another master has sent a request. Polling pauses until the "
                                "line is quiet."));
    } else if (m_state.snapshot().presence != before || m_hasGivenWay) {
        m_state.report(Event::Outage, trouble.text());
    }
    forgetConnection();
    m_due = now;
    endRound(now);
}

} // namespace dam
