#include "trend/live_trend.h"

#include <QPointer>

namespace dam {

namespace {

/// A tag says all, and a legend has little room.
Text traceTitleOf(const Source &source, LiveTrend::Extent extent)
{
    const Point &point = *source.point;
    if (const QString tag = source.module->entry().labelOf(point).tag; !tag.isEmpty()) {
        if (point.role == Role::Value)
            return Text::plain(tag);
        return Text::plain(u"%1 · %2"_s).arg(tag, point.label);
    }
    if (extent == LiveTrend::WholePlant)
        return Text::tr("%1: %2").arg(source.module->title(), point.title());
    return point.title();
}

} // namespace

namespace {

Error tooManyTraces()
{
    return {Error::BadInput, Text::tr("A trend holds at most %1 traces.").arg(History::mostSeries),
            Text::tr("Remove some first.")};
}

} // namespace

Signal Source::signal(bool namesModule) const
{
    const Signal plain = Signal::of(module->entry(), module->snapshot(), *point, namesModule);
    if (isProcess)
        return Signal::processOf(module->entry(), module->snapshot(), *point, namesModule)
            .value_or(plain);
    return plain;
}

QList<ModuleOwner *> modulesOf(const QList<Source> &sources)
{
    QList<ModuleOwner *> modules;
    for (const Source &source : sources) {
        if (!modules.contains(source.module))
            modules.append(source.module);
    }
    return modules;
}

LiveTrend::LiveTrend(Plant &plant, Extent extent, QObject *parent)
    : QObject(parent)
    , m_plant(plant)
    , m_extent(extent)
    , m_history(extent == WholePlant ? History::mostSamples : History::mostSamples / 256)
{
    m_history.origin = m_stopwatch.origin();
    connect(&plant, &Plant::aboutToRemove, this, [this](const PlantModule *module) {
        forget(module);
        m_followed.remove(module);
    });
}

QList<Source> LiveTrend::sources() const
{
    QList<Source> sources;
    for (const auto &entry : m_signals)
        sources.append(entry.first);
    return sources;
}

Result<> LiveTrend::setSources(const QList<Source> &wanted)
{
    if (wanted.size() > History::mostSeries)
        return tooManyTraces();
    for (const Source &source : sources()) {
        if (!wanted.contains(source))
            remove(source);
    }
    for (const Source &source : wanted) {
        if (!sources().contains(source))
            std::ignore = add(source);
    }
    return {};
}

Result<> LiveTrend::add(const Source &source)
{
    if (m_signals.size() == History::mostSeries)
        return tooManyTraces();
    connectTo(source.module);
    m_signals.append({source, {}});
    m_history.add(
        {.isState = source.point->type == Point::Switch, .isSetpoint = source.point->isOutput()});
    attend();
    relabel(m_signals.size() - 1);
    return {};
}

void LiveTrend::remove(const Source &source)
{
    if (const qsizetype index = sources().indexOf(source); index >= 0) {
        m_signals.removeAt(index);
        m_history.remove(index);
        attend();
        emit seriesChanged();
    }
}

void LiveTrend::attend()
{
    if (m_extent == WholePlant)
        m_attention.setModules(modulesOf(sources()));
}

void LiveTrend::forget(const PlantModule *module)
{
    for (const Source &source : sources()) {
        if (source.module == module)
            remove(source);
    }
}

void LiveTrend::connectTo(PlantModule *module)
{
    if (m_followed.contains(module))
        return;
    m_followed.insert(module);
    const auto mark = [this, module](const Event &event) {
        if (event.kind != Event::Note && std::ranges::count(sources(), module, &Source::module) > 0)
            m_history.mark(now(), {event.kind, event.text, module->title().toString()});
    };
    connect(module, &ModuleOwner::happened, this, mark);
    // This one is queued from the job's thread, and may arrive after the module has been removed.
    connect(module, &ModuleOwner::changed, this,
            [mark, module = QPointer(module)](const Snapshot &, const Change &change) {
                if (!module)
                    return;
                const Text point = module->entry().titleOf(change.point);
                mark({Event::Write, Text::plain(u"%1 → %2"_s).arg(point, change.to)});
            });
    connect(module, &ModuleOwner::sampled, this, [this, module] { sample(*module); });
    connect(module, &ModuleOwner::modelChanged, this, [this, module] { forget(module); });
    connect(module, &PlantModule::entryChanged, this, [this, module] {
        for (qsizetype i = 0; i < m_signals.size(); ++i) {
            if (m_signals[i].first.module == module)
                relabel(i);
        }
    });
}

void LiveTrend::relabel(qsizetype index)
{
    auto &[source, signal] = m_signals[index];
    Series &series = m_history.series(index);
    const Signal old = std::exchange(signal, source.signal(m_extent == WholePlant));
    // Volts and milliamps cannot share a trace.
    if (old.unit != signal.unit || old.scale != signal.scale)
        series.trace.clear();
    series.name = signal.name;
    series.unit = signal.unit;
    series.title = traceTitleOf(source, m_extent);
    emit seriesChanged();
}

void LiveTrend::sample(const PlantModule &module)
{
    const double time = now();
    // Nothing is known of the time in which the computer slept.
    const double longestPause = 10 + 2 * Seconds(m_plant.pollInterval()).count();
    for (qsizetype i = 0; i < m_signals.size(); ++i) {
        if (m_signals[i].first.module != &module)
            continue;
        if (m_signals[i].second.isOutdated(module.snapshot()))
            relabel(i);
        Trace &trace = m_history.series(i).trace;
        if (!trace.isEmpty() && time - trace.at(trace.size() - 1).time > longestPause)
            trace.append(time, gapValue);
        Signal atTerminals = m_signals[i].second;
        atTerminals.point = &module.pointAtTerminals(*atTerminals.point);
        trace.append(time, atTerminals.number(module.snapshot()).value_or(gapValue));
    }
}

} // namespace dam
