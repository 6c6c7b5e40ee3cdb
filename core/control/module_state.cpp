#include "control/module_state.h"

#include <QUuid>

#include <span>

namespace dam {

namespace {

template <typename Visit>
void forPointsIn(const Snapshot &snapshot, const Block &block, Visit visit)
{
    if (!snapshot.model())
        return;
    for (const Point &point : snapshot.model()->points) {
        if (block.contains(point.block))
            visit(point);
    }
}

} // namespace

ModuleState::ModuleState(const Target &target, const Catalogue &catalogue, ModuleListener listener,
                         const QString &workFolder)
    : m_catalogue(catalogue)
    , m_listener(std::move(listener))
    , m_workFolder(workFolder)
    , m_snapshot{.target = target,
                 .samples = QList<Sample>(target.model ? target.model->points.size() : 0)}
{
}

Snapshot ModuleState::snapshot() const
{
    const std::scoped_lock lock(m_mutex);
    return m_snapshot;
}

TimePoint ModuleState::lastRead(const Point &point) const
{
    const std::scoped_lock lock(m_mutex);
    if (point.index < std::ssize(m_readAt))
        return m_readAt[size_t(point.index)];
    return {};
}

void ModuleState::reset(const Target &target)
{
    update([&](Snapshot &snapshot) {
        m_readAt.clear();
        snapshot = {.name = snapshot.name,
                    .plant = snapshot.plant,
                    .tags = snapshot.tags,
                    .target = target,
                    .samples = QList<Sample>(target.model ? target.model->points.size() : 0)};
    });
}

// Most polls bring no news. Leaving the samples alone then saves copying them, and waking the
// window.
void ModuleState::store(const Block &block, const Words &words, TimePoint time)
{
    std::unique_lock lock(m_mutex);
    m_readAt.resize(size_t(m_snapshot.samples.size()));
    bool isNews = false;
    forPointsIn(m_snapshot, block, [&](const Point &point) {
        TimePoint &readAt = m_readAt[size_t(point.index)];
        if (time < readAt)
            return;
        readAt = time;
        const std::span own(words.constData() + point.block.address - block.address,
                            size_t(point.block.count));
        const Sample &old = m_snapshot.sample(point);
        if (old.quality != Quality::Good || !std::ranges::equal(old.words, own)) {
            m_snapshot.samples[point.index] = {Words(own.begin(), own.end()), Quality::Good};
            isNews = true;
        }
    });
    lock.unlock();
    if (isNews)
        m_listener.updated();
}

void ModuleState::mark(const Block &block, Quality quality)
{
    update([&](Snapshot &snapshot) {
        forPointsIn(snapshot, block,
                    [&](const Point &point) { snapshot.samples[point.index].quality = quality; });
    });
}

void ModuleState::lose(const Error &trouble)
{
    update([&](Snapshot &snapshot) {
        snapshot.presence =
            trouble.kind == Error::WrongModule ? Presence::Mismatch : Presence::Offline;
        snapshot.trouble = trouble;
        snapshot.connection = -1;
        for (Sample &sample : snapshot.samples)
            sample.quality = Quality::Stale;
    });
}

void ModuleState::report(Event::Kind kind, const Text &text) const
{
    m_listener.happened({kind, text});
}

void ModuleState::tell(const Text &text) const
{
    if (!text.isEmpty())
        m_listener.noted(text);
}

Change ModuleState::announce(Change change)
{
    std::unique_lock lock(m_mutex);
    const auto series = m_series.find(change.point);
    if (series != m_series.end() && !series->id.isEmpty())
        return change;

    change.id = QUuid::createUuid().toString(QUuid::Id128);
    change.outcome = WriteOutcome::PossiblyDone;
    Change announcement = change;
    if (series != m_series.end()) {
        series->id = change.id;
        announcement.series = SeriesState::Running;
    }
    lock.unlock();
    m_listener.changing(snapshot(), announcement);
    return change;
}

void ModuleState::report(const Change &change)
{
    std::unique_lock lock(m_mutex);
    const auto series = m_series.find(change.point);
    if (series != m_series.end() && change.outcome != WriteOutcome::NotDone) {
        Change sum = series->sum.value_or(
            Change{.point = change.point, .from = change.from, .writes = 0, .id = series->id});
        sum.to = change.to;
        sum.outcome = change.outcome;
        ++sum.writes;
        series->sum = sum;
        return;
    }
    // A write that was not done stands alone, so that the series still ends where the output does.
    if (series != m_series.end() && !series->sum)
        series->id.clear();
    lock.unlock();
    m_listener.changed(snapshot(), change);
}

void ModuleState::beginSeries(const QString &point)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_series.contains(point))
        m_series.insert(point, {});
}

void ModuleState::endSeries(const QString &point, SeriesState ending)
{
    std::unique_lock lock(m_mutex);
    std::optional<Change> sum = m_series.take(point).sum;
    lock.unlock();
    if (!sum)
        return;
    sum->series = ending;
    m_listener.changed(snapshot(), *sum);
}

bool ModuleState::isInSeries(const QString &point) const
{
    const std::scoped_lock lock(m_mutex);
    return m_series.contains(point);
}

FlagScope::FlagScope(ModuleState &state, bool Snapshot::*flag)
    : m_state(state)
    , m_flag(flag)
{
    m_state.update(
        [this](Snapshot &snapshot) { m_before = std::exchange(snapshot.*m_flag, true); });
}

FlagScope::~FlagScope()
{
    m_state.update([this](Snapshot &snapshot) { snapshot.*m_flag = m_before; });
}

} // namespace dam
