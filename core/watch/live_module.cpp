#include "watch/live_module.h"

#include "control/safety_summary.h"
#include "watch/change_detection.h"

#include <QMetaMethod>

namespace dam {

namespace {

// For a reader that stalls. Older rounds are dropped.
constexpr int mostWaitingRounds = 4096;

/// The poller may be resting for longer than a new timeout allows, or over outdated codes.
bool callsForPoll(const Snapshot &before, const Snapshot &after)
{
    if (after.isOverheard())
        return false;
    const std::optional<Duration> timeout = longestSilenceOf(after);
    if (timeout && timeout < longestSilenceOf(before).value_or(Duration::max()))
        return true;
    return std::ranges::any_of(rescaledPoints(before, after), [&](const Point *point) {
        const Words &words = after.sample(*point).words;
        return !words.isEmpty() && words == before.sample(*point).words;
    });
}

Error plannedError()
{
    return {Error::Blocked,
            Text::tr("This module is only planned: its settings are in the plant file."),
            Text::tr("Commission it to give them to a real module.")};
}

Error disconnectedError(const Endpoint &endpoint)
{
    return {Error::Blocked, Text::tr("%1 is disconnected.").arg(endpoint.toString()),
            Text::tr("Connect it to go on.")};
}

} // namespace

LiveModule::LiveModule(const Target &target, std::shared_ptr<Line> line, const Catalogue &catalogue,
                       const QString &workFolder)
    : m_line(std::move(line))
    , m_rounds(mostWaitingRounds)
    , m_state(target, catalogue, listener(), workFolder)
    , m_snapshot(m_state.snapshot())
    , m_poller(m_state, [this] { collectRound(); })
{
}

LiveModule::~LiveModule()
{
    m_feeder.reset();
    stopPolling();
}

ModuleListener LiveModule::listener()
{
    const auto post = [this](const std::function<void()> &call) {
        QMetaObject::invokeMethod(this, call, Qt::QueuedConnection);
    };
    return {.updated = [this] { scheduleRefresh(); },
            .happened =
                [this, post](const Event &event) { post([this, event] { emit happened(event); }); },
            .noted = [this, post](const Text &text) { post([this, text] { emit noted(text); }); },
            .changing = [this](const Snapshot &snapshot,
                               const Change &change) { emit changing(snapshot, change); },
            .changed = [this](const Snapshot &snapshot,
                              const Change &change) { emit changed(snapshot, change); }};
}

void LiveModule::collectRound()
{
    // Most modules of a large plant are on no plot, and then the window need not wake.
    if (!isSignalConnected(QMetaMethod::fromSignal(&LiveModule::sampled)))
        return;
    m_rounds.add({m_state.snapshot(), QDateTime::currentDateTimeUtc(), m_line->clock().now()});
    scheduleRefresh();
}

// However fast the line is, the main thread has at most one refresh waiting for each module.
void LiveModule::scheduleRefresh()
{
    if (!m_isRefreshScheduled.exchange(true))
        QMetaObject::invokeMethod(this, &LiveModule::refresh, Qt::QueuedConnection);
}

void LiveModule::refresh()
{
    m_isRefreshScheduled = false;
    const QList<Round> rounds = m_rounds.takeAll();
    const Model *modelBefore = model();
    const bool wasOnline = m_snapshot.presence == Presence::Online;
    const Snapshot before = std::exchange(m_snapshot, m_state.snapshot());

    if (wasOnline && callsForPoll(before, m_snapshot)) {
        m_poller.pollNow();
        m_line->wake();
    }
    updateSleepBlock();
    if (model() != modelBefore)
        emit modelChanged();
    emit updated();
    for (const Round &round : rounds)
        emit sampled(round);
    if (!wasOnline && m_snapshot.presence == Presence::Online)
        emit cameOnline();
}

void LiveModule::setKeptAwake(bool isOn)
{
    m_isKeptAwake = isOn;
    updateSleepBlock();
}

void LiveModule::updateSleepBlock()
{
    const bool keepsAlive =
        m_isPolling && !isLeftAlone() && !isListening() && longestSilenceOf(m_snapshot);
    if (!keepsAlive && !isFeeding() && !m_isKeptAwake)
        m_sleepBlock.reset();
    else if (!m_sleepBlock)
        m_sleepBlock.emplace([this](const Text &warning) {
            emit happened({Event::Note, warning});
        });
}

void LiveModule::startPolling(const PointList &only)
{
    m_poller.restrictTo(only);
    m_isPolling = true;
    if (!isListening() && !isLeftAlone())
        m_line->add(m_poller, Priority::Background);
}

void LiveModule::stopPolling()
{
    m_line->remove(m_poller);
    m_isPolling = false;
}

void LiveModule::setDisconnected(bool isOn)
{
    if (std::exchange(m_isDisconnected, isOn) == isOn)
        return;
    if (isOn) {
        stopFeeding();
        m_line->remove(m_poller);
        showWhyLeftAlone();
        refresh();
    } else {
        startOver(Target(m_snapshot.target), [] {});
    }
}

void LiveModule::setPlanned(bool isOn)
{
    if (std::exchange(m_isPlanned, isOn) != isOn)
        startOver(Target(m_snapshot.target), [] {});
}

void LiveModule::showPlan()
{
    showWhyLeftAlone();
    refresh();
}

void LiveModule::showWhyLeftAlone()
{
    if (m_isPlanned) {
        const QList<Sample> samples = plannedSamples(m_state.snapshot().target);
        m_state.update([&](Snapshot &snapshot) {
            snapshot.presence = Presence::Planned;
            snapshot.trouble = plannedError();
            if (samples.size() == snapshot.samples.size())
                snapshot.samples = samples;
        });
    } else if (m_isDisconnected) {
        m_state.lose(disconnectedError(m_line->endpoint()));
        m_state.update([](Snapshot &snapshot) { snapshot.presence = Presence::Disconnected; });
    }
}

void LiveModule::resumePolling()
{
    m_poller.resume();
    m_line->wake();
}

void LiveModule::showOverheard(const Snapshot &overheard)
{
    if (m_isPlanned)
        return;
    m_state.update([&](Snapshot &snapshot) {
        snapshot.target.model = overheard.model();
        snapshot.identity = overheard.identity;
        snapshot.newcomer = overheard.newcomer;
        snapshot.presence = overheard.presence;
        snapshot.trouble = overheard.trouble;
        snapshot.samples = overheard.samples;
    });
    refresh();
}

void LiveModule::endOverheardRound()
{
    collectRound();
}

Text LiveModule::warningBeforePollingEvery(Duration interval) const
{
    return dam::warningBeforePollingEvery(m_snapshot, interval);
}

void LiveModule::setPollInterval(Duration interval)
{
    m_poller.setInterval(interval);
    m_line->wake();
}

void LiveModule::setRestInterval(Duration interval)
{
    m_poller.setRestInterval(interval);
}

void LiveModule::countWatchers(int change)
{
    const bool wasWatched = m_watchers > 0;
    m_watchers += change;
    if (wasWatched == (m_watchers > 0))
        return;
    m_poller.setWatched(m_watchers > 0);
    m_line->wake();
}

void LiveModule::rereadSettings()
{
    m_poller.rereadSettings();
}

Text LiveModule::warningBeforeAdopting(const Model &successor) const
{
    return dam::warningBeforeAdopting(m_snapshot, isFeeding(), successor);
}

void LiveModule::startOver(const Target &target, const std::function<void()> &beforePolling)
{
    Q_ASSERT(target.endpoint.port() == m_line->endpoint().port());
    if (target.model) {
        if (const Text warning = warningBeforeAdopting(*target.model); !warning.isEmpty())
            emit happened({Event::Warning, warning});
    }
    const bool goesOnFeeding = isFeeding() && keepsFeeding(m_snapshot.target, target);
    if (!goesOnFeeding)
        stopFeeding();
    const bool goesOnPolling = m_isPolling;
    m_feeder.reset();
    stopPolling();
    m_state.reset(target);
    beforePolling();
    m_poller.restart();
    showWhyLeftAlone();
    if (goesOnFeeding)
        m_feeder = std::make_unique<Feeder>(*m_line, m_state);
    refresh();
    resumePolling();
    if (goesOnPolling)
        startPolling();
}

void LiveModule::setLineOptions(const LineOptions &options)
{
    if (options.isShared && hasGivenWay())
        resumePolling();
    m_state.update([&](Snapshot &snapshot) {
        snapshot.target.station.line = options;
        if (snapshot.nextStation)
            snapshot.nextStation->line = options;
    });
    refresh();
}

Result<> LiveModule::checkSends() const
{
    if (m_isDisconnected)
        return disconnectedError(m_line->endpoint());
    if (isListening())
        return listeningError(m_line->endpoint());
    return {};
}

Result<> LiveModule::startFeeding()
{
    if (auto sends = checkSends(); !sends)
        return sends;
    if (m_isPlanned)
        return plannedError();
    if (m_line->isMonitorOnly())
        return monitorOnlyError();
    if (!model() || !model()->feed) {
        return Error{Error::BadInput,
                     Text::tr("A %1 has no watchdog to feed.").arg(Identity{model()}.title()),
                     Text::tr("Leave out --feed.")};
    }
    if (isFeeding())
        return {};
    m_feeder = std::make_unique<Feeder>(*m_line, m_state);
    updateSleepBlock();
    emit happened({Event::Note, Text::tr("Feeding the watchdog.")});
    emit updated();
    return {};
}

void LiveModule::stopFeeding()
{
    if (!isFeeding())
        return;
    m_feeder.reset();
    updateSleepBlock();
    emit happened({Event::Note, Text::tr("No longer feeding the watchdog.")});
    emit updated();
}

bool keepsFeeding(const Target &from, const Target &to)
{
    return isSamePlace(from, to) && from.model && to.model
           && feedsInPlaceOf(*to.model, *from.model);
}

} // namespace dam
