#include "ui/trend/trend_memory.h"

namespace dam::ui {

namespace {

constexpr QLatin1StringView trendKey("trend");
constexpr QLatin1StringView triggersKey("triggers");
constexpr QLatin1StringView recordingKey("recording");
constexpr QLatin1StringView columnsKey("columns");

QString placeKeyOf(const PlantModule &module)
{
    return ModuleEntry{.target = module.entry().target}.scriptName();
}

QStringList keysOf(const QList<Source> &sources)
{
    QStringList keys;
    for (const Source &source : sources) {
        const QString form = source.isProcess ? u"process"_s : u"signal"_s;
        keys.append(u"%1 %2 %3"_s.arg(source.point->name, form, placeKeyOf(*source.module)));
    }
    return keys;
}

/// Without those that the plant no longer has.
QList<Source> sourcesOf(const QStringList &keys, const Plant &plant)
{
    QHash<QString, PlantModule *> modules;
    for (PlantModule *module : plant.modules())
        modules.insert(placeKeyOf(*module), module);
    QList<Source> sources;
    for (const QString &key : keys) {
        PlantModule *module = modules.value(key.section(u' ', 2));
        const Point *point =
            module && module->model() ? module->model()->point(key.section(u' ', 0, 0)) : nullptr;
        if (point)
            sources.append({module, point, key.section(u' ', 1, 1) == u"process"});
    }
    return sources;
}

} // namespace

void rememberTrend(Session &session)
{
    if (session.plant.modules().isEmpty())
        return;
    session.preferences.setOfPlant(session.plant.path(), trendKey, keysOf(session.trend.sources()));
    QStringList triggers;
    for (const Trigger &trigger : session.triggers.triggers())
        triggers.append(trigger.toString());
    session.preferences.setOfPlant(session.plant.path(), triggersKey, triggers);
}

Result<> startRecording(Session &session, const QString &path)
{
    Preferences &preferences = session.preferences;
    const QList<Source> sources = session.trend.sources();
    const Split split = preferences.recordingSplit();
    if (auto started = session.recorder.start(
            path, sources, {.interval = session.plant.pollInterval(), .split = split});
        !started)
        return started;
    rememberTrend(session);
    const QString &plant = session.plant.path();
    if (plant.isEmpty())
        return {};
    const QString interval = QString::number(toMilliseconds(session.plant.pollInterval()));
    preferences.setOfPlant(plant, recordingKey, {path, nameOf(splitNames, split), interval});
    preferences.setOfPlant(plant, columnsKey, keysOf(sources));
    return {};
}

void stopRecording(Session &session)
{
    session.recorder.stop();
    for (const QLatin1StringView key : {recordingKey, columnsKey})
        session.preferences.setOfPlant(session.plant.path(), key, {});
}

Result<> recallTrend(Session &session)
{
    const auto recalled = [&](const QString &key) {
        return session.preferences.ofPlant(session.plant.path(), key);
    };
    std::ignore = session.trend.setSources(sourcesOf(recalled(trendKey), session.plant));
    Triggers triggers;
    for (const QString &text : recalled(triggersKey)) {
        if (const auto trigger = Trigger::parse(text))
            triggers.append(*trigger);
    }
    session.triggers.setTriggers(triggers);

    const QStringList recording = recalled(recordingKey);
    if (recording.isEmpty())
        return {};
    // Or a recording of long ago would start again when the option is next switched on.
    if (!session.preferences.continuesRecordings()) {
        stopRecording(session);
        return {};
    }

    const Text failure = Text::tr("The recording was not continued.");
    const QList<Source> sources = sourcesOf(recalled(columnsKey), session.plant);
    if (sources.size() != recalled(columnsKey).size()) {
        stopRecording(session);
        return Error{Error::BadInput, Text::tr("The plant no longer has all the recorded points."),
                     Text::tr("Start a new recording.")}
            .with(failure);
    }
    constexpr int shortestInterval = 50;
    const RecordingOptions options{
        .interval =
            std::chrono::milliseconds(std::max(recording.value(2).toInt(), shortestInterval)),
        .ifExists = IfExists::Continue,
        .split = valueNamed(splitNames, recording.value(1)).value_or(Split::Never)};
    if (const auto started = session.recorder.start(recording.first(), sources, options); !started)
        return started.error().with(failure);
    session.plant.setPollInterval(*options.interval);
    return {};
}

} // namespace dam::ui
