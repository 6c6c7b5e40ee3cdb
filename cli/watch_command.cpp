#include "base/sleep_block.h"
#include "base/stopwatch.h"
#include "catalogue/value_format.h"
#include "cli/command.h"
#include "cli/trigger_commands.h"
#include "cli/watch_subjects.h"
#include "recording/recorder.h"
#include "terminal/output.h"
#include "trigger/plant_triggers.h"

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
    if (!call.arguments().has("feed"))
        return {};
    const auto hasWatchdog = [](const Subject &subject) {
        return subject.module->model()->feed.has_value();
    };
    if (subjects.size() == 1 || std::ranges::none_of(subjects, hasWatchdog))
        return feedIfAsked(call, *subjects.first().module);
    for (const Subject &subject : subjects) {
        if (!hasWatchdog(subject))
            continue;
        if (auto started = subject.module->startFeeding(); !started)
            return started;
    }
    return {};
}

void printRounds(const Invocation &call, const Rounds &rounds, const QList<Subject> &subjects)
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
    if (call.wantsJson())
        printJson(object);
    else
        print(onOneLine(words.join(u"  ")));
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

/// One run of the command, from the first poll to the last row.
class WatchRun : public QObject
{
public:
    WatchRun(const Invocation &call, const QList<Subject> &subjects, const Schedule &schedule,
             Recorder &recorder)
        : m_call(call)
        , m_subjects(subjects)
        , m_schedule(schedule)
        , m_recorder(recorder)
        , m_gatherer(modulesOf(columnsOf(subjects)))
    {
        connect(&m_gatherer, &RoundGatherer::gathered, this, &WatchRun::takeRounds);
        connect(&m_timer, &QTimer::timeout, this, &WatchRun::checkForEnd);
        connect(&recorder, &Recorder::failed, this, &WatchRun::finish);
    }

    Result<Exit> run()
    {
        const SleepBlock sleepBlock;
        const LiveOutput liveOutput;
        m_end = Clock::system().now() + m_schedule.duration;
        m_timer.start(20ms);
        for (const Subject &subject : m_subjects)
            startPolling(subject);
        m_loop.exec();
        for (const Subject &subject : m_subjects)
            subject.module->stopPolling();
        return m_outcome;
    }

private:
    void startPolling(const Subject &subject)
    {
        PlantModule &module = *subject.module;
        std::shared_ptr<QuietWait> &wait = m_quietWaits[&module.line()];
        if (!wait)
            wait = std::make_shared<QuietWait>();
        module.setQuietWait(wait);

        PointList polled = subject.points;
        if (module.isFeeding())
            polled.append(module.model()->point(Role::WatchdogEnabled));
        module.setPollInterval(m_schedule.interval);
        module.startPolling(polled);
    }

    void takeRounds(const Rounds &rounds)
    {
        for (const Snapshot &snapshot : rounds.snapshots) {
            if (snapshot.presence == Presence::Online && !snapshot.trouble)
                m_outcome = Exit::Done;
        }
        printRounds(m_call, rounds, m_subjects);
        ++m_taken;
        const Duration covered = m_taken * m_schedule.interval;
        if (m_taken == m_schedule.count || covered >= m_schedule.duration)
            finish(m_outcome);
    }

    void checkForEnd()
    {
        const auto hasGivenWay = [](const Subject &one) { return one.module->hasGivenWay(); };
        const auto hasMasterStayed = [](const auto &wait) { return wait->hasMasterStayed(); };
        // A pause is sat out, since its end decides the outcome.
        const bool isPaused = std::ranges::all_of(m_subjects, hasGivenWay);
        const bool isTimeUp = m_taken > 0 && !isPaused && Clock::system().now() >= m_end;
        if (isPaused && std::ranges::all_of(std::as_const(m_quietWaits), hasMasterStayed))
            finish(Exit::NoAnswer);
        else if (m_call.stop().stop_requested())
            finish(Exit::Done);
        else if (isTimeUp || !goesOnWithOutput())
            finish(m_outcome);
    }

    /// A reader who leaves ends the run. A full disk ends no recording elsewhere, and no feeding.
    bool goesOnWithOutput()
    {
        Output &output = Output::standard();
        if (output.takesResults())
            return true;
        const Result<> written = output.check();
        if (written || !(m_recorder.isRecording() || m_call.arguments().has("feed")))
            return false;
        if (!std::exchange(m_hasToldOfOutput, true))
            printMessage(
                Text::sentences({written.error().cause, Text::tr("Watching goes on without it.")}));
        return true;
    }

    void finish(const Result<Exit> &outcome)
    {
        m_outcome = outcome;
        m_recorder.stop();
        m_gatherer.disconnect(this);
        m_timer.stop();
        m_loop.quit();
    }

    const Invocation &m_call;
    const QList<Subject> &m_subjects;
    const Schedule m_schedule;
    Recorder &m_recorder;
    RoundGatherer m_gatherer;
    QHash<const Line *, std::shared_ptr<QuietWait>> m_quietWaits;
    QEventLoop m_loop;
    QTimer m_timer;
    TimePoint m_end;
    int m_taken = 0;
    bool m_hasToldOfOutput = false;
    Result<Exit> m_outcome = Exit::NoAnswer;
};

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

Triggers readWatchedTriggers(Arguments &arguments, const QList<Subject> &subjects)
{
    ModuleEntries entries;
    for (const Subject &subject : subjects)
        entries.append(subject.module->entry());
    Triggers triggers = readTriggers(arguments, entries);
    for (const Trigger &trigger : std::as_const(triggers)) {
        const auto isPolled = [&](const Subject &subject) {
            return std::ranges::any_of(subject.points, [&](const Point *point) {
                return trigger.isAbout(subject.module->entry(), *point);
            });
        };
        if (trigger.watchesValue() && std::ranges::none_of(subjects, isPolled))
            arguments.fail(
                {Error::BadInput,
                 Text::tr("%1 is not among the points that are watched.").arg(trigger.subject),
                 Text::tr("Name its point too.")});
    }
    return triggers;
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
    PlantTriggers triggers(call.plant());
    QObject::connect(&triggers, &PlantTriggers::happened, &triggers, printIncident);
    triggers.setTriggers(readWatchedTriggers(arguments, *subjects));
    if (const auto checked = arguments.check(); !checked)
        return checked.error();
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
    auto outcome = WatchRun(call, *subjects, schedule, recorder).run();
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
        triggerOption(),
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
