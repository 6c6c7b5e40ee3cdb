#include "base/sleep_block.h"
#include "base/stopwatch.h"
#include "catalogue/value_format.h"
#include "cli/command.h"
#include "cli/watch_subjects.h"
#include "trend/recorder.h"

#include <QEventLoop>

namespace dam::cli {

namespace {

struct Schedule
{
    Duration interval{};
    int count = 0;
    Duration duration{};
};

QString wordFor(const Point &point, const Reading &reading)
{
    const auto value = reading.current();
    if (!value)
        return u"—"_s;
    QString text =
        reading.range ? displayText(point, *value, reading.range).toString() : scriptText(*value);
    return text.remove(u' ');
}

/// Of several modules, those that have no watchdog are no fault.
Result<> feedAll(const Invocation &call, const QList<Subject> &subjects)
{
    const auto hasWatchdog = [](const Subject &subject) {
        return subject.module->model()->feed.has_value();
    };
    if (subjects.size() == 1 || std::ranges::none_of(subjects, hasWatchdog))
        return feedIfAsked(call, *subjects.first().module);
    for (const Subject &subject : subjects) {
        if (hasWatchdog(subject))
            std::ignore = feedIfAsked(call, *subject.module);
    }
    return {};
}

/// False once nobody reads the output.
bool printRounds(const Invocation &call, const Rounds &rounds, const QList<Subject> &subjects)
{
    const QString time = timestampOf(rounds.time);
    QJsonObject object{{u"time"_s, time}};
    QStringList words{time};
    for (const Subject &subject : subjects) {
        const Snapshot snapshot = rounds.snapshots.value(subject.module);
        for (const Point *point : subject.points) {
            const QString key = subject.prefix + point->name;
            if (call.wantsJson())
                object.insert(key, jsonValue(*point, snapshot.reading(*point).current()));
            else
                words.append(key + u'=' + wordFor(*point, snapshot.reading(*point)));
        }
    }
    return call.wantsJson() ? printJson(object) : print(words.join(u"  "));
}

/// Each point, and then the process value of each that has one.
QList<Source> columnsOf(const QList<Subject> &subjects)
{
    QList<Source> columns;
    for (const Subject &subject : subjects) {
        PlantModule *module = subject.module;
        for (const Point *point : subject.points)
            columns.append({module, point});
        for (const Point *point : subject.points) {
            if (Signal::processOf(module->entry(), module->snapshot(), *point, false))
                columns.append({module, point, true});
        }
    }
    return columns;
}

Result<Exit> watch(const Invocation &call, const QList<Subject> &subjects, const Schedule &schedule,
                   Recorder &recorder)
{
    const SleepBlock sleepBlock;
    QEventLoop loop;
    const RoundGatherer gatherer(modulesOf(columnsOf(subjects)));
    Result<Exit> outcome = Exit::NoAnswer;
    int taken = 0;
    const auto finish = [&] {
        recorder.stop();
        gatherer.disconnect(&loop);
        loop.quit();
    };
    QObject::connect(&recorder, &Recorder::failed, &loop, [&](const Error &error) {
        outcome = error;
        finish();
    });

    const TimePoint end = Clock::system().now() + schedule.duration;
    QObject::connect(&gatherer, &RoundGatherer::gathered, &loop, [&](const Rounds &rounds) {
        for (const Snapshot &snapshot : rounds.snapshots) {
            if (snapshot.presence == Presence::Online && !snapshot.trouble)
                outcome = Exit::Done;
        }
        ++taken;
        const bool isLast =
            taken == schedule.count
            || (schedule.interval > 0s && taken * schedule.interval >= schedule.duration);
        if (!printRounds(call, rounds, subjects) || isLast)
            finish();
    });
    const auto hasGivenWay = [](const Subject &subject) { return subject.module->hasGivenWay(); };
    QTimer clockWatcher;
    QObject::connect(&clockWatcher, &QTimer::timeout, &loop, [&] {
        if (call.stop().stop_requested())
            outcome = Exit::Done;
        const bool isCrowdedOut = std::ranges::all_of(subjects, hasGivenWay);
        if (isCrowdedOut)
            outcome = Exit::NoAnswer;
        if (call.stop().stop_requested() || isCrowdedOut
            || (taken > 0 && Clock::system().now() >= end))
            finish();
    });
    clockWatcher.start(20ms);

    for (const Subject &subject : subjects) {
        PointList polled = subject.points;
        if (subject.module->isFeeding())
            polled.append(subject.module->model()->point(Role::WatchdogEnabled));
        subject.module->setPollInterval(schedule.interval);
        subject.module->startPolling(polled);
    }
    loop.exec();
    for (const Subject &subject : subjects)
        subject.module->stopPolling();
    return outcome;
}

RecordingOptions readRecordingOptions(Arguments &arguments)
{
    if ((arguments.has("split") || arguments.has("append")) && !arguments.has("csv"))
        arguments.fail({Error::BadInput, Text::tr("--split and --append need a file."),
                        Text::tr("Give --csv FILE.")});
    if (arguments.has("append") && arguments.has("overwrite"))
        arguments.fail({Error::BadInput,
                        Text::tr("--append and --overwrite contradict each other."),
                        Text::tr("Leave out one of them.")});
    RecordingOptions options{.ifExists = IfExists::Refuse,
                             .split = arguments.choice("split", splitNames).value_or(Split::Never)};
    if (arguments.has("overwrite"))
        options.ifExists = IfExists::Replace;
    if (arguments.has("append"))
        options.ifExists = IfExists::Continue;
    return options;
}

Result<Exit> runWatch(Invocation &call)
{
    constexpr Duration longestWatch = 24h * 3650;
    Arguments &arguments = call.arguments();
    const Schedule schedule{
        arguments.duration("interval", 1ms, 0ms, 24h).value_or(1s),
        arguments.integer("count", 1, std::numeric_limits<int>::max() - 1).value_or(0),
        arguments.duration("duration", 1s, 1ms, longestWatch).value_or(longestWatch)};
    RecordingOptions recording = readRecordingOptions(arguments);

    const auto subjects = subjectsOf(call);
    if (!subjects)
        return subjects.error();
    if (subjects->isEmpty())
        return Exit::NoAnswer;
    if (const auto feeding = feedAll(call, *subjects); !feeding)
        return feeding.error();

    Recorder recorder(call.workspace().events);
    recording.namesModules = subjects->size() > 1;
    if (arguments.has("csv")) {
        if (const auto started =
                recorder.start(arguments.text("csv"), columnsOf(*subjects), recording);
            !started)
            return started.error();
    }
    auto outcome = watch(call, *subjects, schedule, recorder);
    for (const Subject &subject : *subjects)
        warnBeforeLeaving(*subject.module);
    return outcome;
}

} // namespace

Command watchCommand()
{
    const Options own{
        {"interval", "MS",
         Text::tr("Between samples; 0 is as fast as the line allows (default: 1000)")},
        {"count", "N", Text::tr("Stop after this many samples")},
        {"duration", "S", Text::tr("Stop after this many seconds")},
        {"csv", "FILE", Text::tr("Record to a file as well")},
        {"split", "hour|day", Text::tr("Start a new file each hour or day")},
        {"append", nullptr, Text::tr("Continue the file if it exists")},
        overwriteOption(),
        feedOption()};
    return {"watch",
            "[POINT...]",
            0,
            Command::many,
            Text::tr("Poll those points, or all live ones, and ride out faults"),
            "damctl watch --demo ao0i.readback --interval 200 --count 10",
            own + moduleOptions() << jsonOption(),
            runWatch};
}

} // namespace dam::cli
