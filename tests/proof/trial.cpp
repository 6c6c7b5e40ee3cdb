#include "proof/trial.h"

#include "catalogue/value_format.h"
#include "proof/run.h"

#include "control/notes.h"
#include "link/device_identity.h"
#include "support/notes.h"
#include <QDir>

namespace dam::proof {

namespace {

// Enough for the last reads of all that a plan has written.
constexpr int closingReads = 12;

/// These change what the module holds by themselves.
bool changesModule(Disturbance disturbance)
{
    return disturbance == Disturbance::PowerCycle || disturbance == Disturbance::Trip
           || disturbance == Disturbance::ForeignSetpoint
           || disturbance == Disturbance::ForeignRange;
}

bool covers(const QList<Cell> &cells, const Block &block)
{
    return std::ranges::any_of(cells, [&](const Cell &cell) {
        return cell.table == block.table && cell.address == block.address;
    });
}

Endpoint otherNameOf(const Endpoint &endpoint)
{
    if (endpoint.isSerial())
        return Endpoint::serial(devicePathOf(endpoint.name()));
    return Endpoint::network(u"::ffff:"_s + endpoint.name(), endpoint.port());
}

/// What any change of a module begins with.
Result<> makeDueRepairs(ModuleClient &client)
{
    return setPoints(client, {});
}

Result<> finishOnRequest(ModuleClient &client)
{
    expectNotedMove(client.state());
    const auto plan = prepareFinish(client);
    return plan ? carryOutConfirmed(client, *plan) : plan.error();
}

class Trial
{
public:
    Trial(const Scenario &scenario, quint32 seed)
        : m_scenario(scenario)
        , m_stage(scenario, seed)
        , m_model(test::modelNamed(scenario.name.first(scenario.name.indexOf(':')).constData()))
        , m_start(m_stage.presentState(m_model))
        , m_place(m_stage.target)
        , m_putBack(scenario.putBack)
    {
        for (Cell &cell : m_putBack)
            cell.value = m_stage.peek(cell);
        for (const QFileInfo &file : QDir(workFolder()).entryInfoList(QDir::Files))
            QFile::remove(file.filePath());
    }

    int transactions() const { return m_transactions; }

    QString run(const QList<Strike> &strikes)
    {
        for (const Strike &strike : strikes) {
            if (QString broken = runOnce(strike); !broken.isEmpty())
                return broken;
            if (m_hasSucceeded)
                return {};
        }
        if (const QString broken = runOnce({}); !broken.isEmpty())
            return u"in the rerun, "_s + broken;
        return m_hasSucceeded ? QString() : u"the rerun fails: "_s + m_said;
    }

    QString run(const Strike &cut, Successor successor)
    {
        if (QString broken = runOnce(cut); !broken.isEmpty() || m_hasSucceeded)
            return broken;
        if (successor == Successor::UnderAnotherName) {
            m_place.endpoint = otherNameOf(m_place.endpoint);
            return run({});
        }
        if (successor == Successor::OnAnotherUnit && !m_stage.swapUnit())
            return {};
        if (successor == Successor::ADayLater)
            test::backdateNotes(workFolder(), 24h);

        const int writes = m_stage.module->writeCount();
        std::ignore = perform(makeDueRepairs,
                              successor == Successor::FromAnotherPlant ? u"other"_s : m_plant);
        if (m_stage.module->writeCount() != writes)
            return u"the note was acted on unasked"_s;
        if (successor == Successor::OnAnotherUnit)
            return {};
        if (successor == Successor::ADayLater) {
            if (const auto finished = perform(finishOnRequest, m_plant); !finished)
                return u"Finish fails: "_s + test::errorOf(finished);
        }
        return run({});
    }

private:
    Result<> perform(const Work &procedure, const QString &plant)
    {
        Run run(m_stage, m_scenario, m_place, workFolder(), m_log, {});
        auto outcome = run.perform(procedure, plant);
        if (plant == m_plant)
            m_place = run.placeAfterwards();
        return outcome;
    }

    static QString workFolder()
    {
        static const FastScratch folder;
        return folder.path();
    }

    QString runOnce(const Strike &strike)
    {
        const Snapshot before = m_stage.presentState(m_model);
        Run run(m_stage, m_scenario, m_place, workFolder(), m_log, strike);
        const Result<> outcome = run.perform(m_scenario.procedure, m_plant);
        m_transactions = run.transactions();
        m_hasSucceeded = outcome && !run.wasKilled();
        m_said = run.said() + test::errorOf(outcome);
        m_place = run.placeAfterwards();
        // The procedure then rightly works in the new range, which is another scenario.
        if (run.foundForeignRangeAtStart()) {
            m_hasSucceeded = true;
            return {};
        }
        const bool isDisturbed =
            (run.wasStruck() && changesModule(strike.disturbance)) || run.wasPrecededByRival();
        // Its watchdog trips while the second job waits for its turn.
        const bool hasTrippedWaiting =
            m_scenario.isLeftUnfed && strike.disturbance == Disturbance::SecondJob;
        m_wasChangedByOthers = m_wasChangedByOthers || isDisturbed || hasTrippedWaiting;

        QStringList broken{strayWrite(run), unloggedChange()};
        if (m_hasSucceeded)
            broken.append(missedGoal(run, isDisturbed));
        else if (!run.wasKilled() && !isDisturbed)
            broken.append(unsaidChange(before));
        m_wasChangedByOthers = m_wasChangedByOthers || m_scenario.isLeftUnfed;
        m_stage.calmDown();
        broken.prepend(m_stage.breach());
        broken.removeAll(QString());
        return broken.value(0);
    }

    QString strayWrite(const Run &run) const
    {
        if (m_stage.bystander->writeCount() > 0)
            return u"another module was written to"_s;
        if (run.wasIntrudedOn())
            return u"a second job wrote meanwhile"_s;
        // Of relays, the envelope shows it.
        if (isComputerLink(m_place.station.protocol))
            return {};
        const QList<Cell> allowed =
            m_scenario.goal + m_scenario.putBack + m_scenario.leftAtRest + m_scenario.passedThrough;
        for (const Run::Sent &sent : run.sent()) {
            const Block block = sent.request.block().value_or(Block());
            if (sent.request.isWrite() && !covers(allowed, block))
                return u"a stray write to %1"_s.arg(block.address);
        }
        return {};
    }

    /// What changes after the last look at it is nobody's fault.
    static bool wasReadForTheLastTime(const Run &run, const Cell &cell)
    {
        const auto later = run.sent().sliced(run.sentBeforeStrike());
        return later.size() <= closingReads
               && std::ranges::none_of(later, [&](const Run::Sent &sent) {
                      return sent.request.block().value_or(Block()).contains(
                          {cell.table, cell.address, 1});
                  });
    }

    QString missedGoal(const Run &run, bool isDisturbed) const
    {
        // An output for which no value was asked is left to whoever has set it since.
        QList<Cell> goal = m_scenario.goal;
        if (!m_wasChangedByOthers)
            goal += m_putBack + m_scenario.leftAtRest;
        for (const Cell &cell : goal) {
            const int held = m_stage.peek(cell);
            const int slack = cell.value > 0x200 ? 1 : 0;
            if (std::abs(held - cell.value) > slack
                && !(isDisturbed && wasReadForTheLastTime(run, cell)))
                return u"it succeeded, but %1 holds %2, not %3"_s.arg(cell.address)
                    .arg(held)
                    .arg(cell.value);
        }
        const bool isTooLateToSee = isDisturbed && run.sent().size() - run.sentBeforeStrike() <= 1;
        if (!m_scenario.isReached(*m_stage.module) && !isTooLateToSee)
            return u"it succeeded, but the module does not hold what was asked"_s;
        return {};
    }

    static bool differs(const Point &point, const Snapshot &one, const Snapshot &other)
    {
        if (point.type == Point::Analog)
            return one.sample(point).words != other.sample(point).words;
        return one.reading(point).value != other.reading(point).value;
    }

    QString unsaidChange(const Snapshot &before)
    {
        if (m_said.contains(u"may or may not"))
            return {};
        const Snapshot now = m_stage.presentState(m_model);
        const Point *tripped = m_model.point(Role::WatchdogTripped);
        const bool hasTrippedUnfed =
            m_scenario.isLeftUnfed
            && (before.reading(tripped).isOn() || now.reading(tripped).isOn());
        for (const Point &point : m_model.points) {
            if (hasTrippedUnfed && (&point == tripped || point.isOutput()))
                continue;
            if (differs(point, before, now) && !m_said.contains(point.name))
                return u"%1 was changed, but it only says: %2"_s.arg(point.name, m_said);
        }
        return {};
    }

    /// The index of the last entry that says that the point was written, or may have been.
    qsizetype lastEntryOf(const Point *point) const
    {
        for (qsizetype i = m_log.size() - 1; point && i >= 0; --i) {
            if (m_log[i].point == point->name && m_log[i].outcome != WriteOutcome::NotDone)
                return i;
        }
        return -1;
    }

    QString unloggedChange()
    {
        const Snapshot now = m_stage.presentState(m_model);
        for (const Point &point : m_model.points) {
            const bool mayBeOthers = m_wasChangedByOthers
                                     && (point.channel >= 0 || point.role == Role::WatchdogEnabled
                                         || point.role == Role::Other);
            if (mayBeOthers
                || ((m_scenario.raisesAlarm || m_scenario.fallsBack) && point.isOutput())
                || point.access != Access::ReadWrite)
                continue;
            const qsizetype last = lastEntryOf(&point);
            if (last < 0 && differs(point, m_start, now))
                return u"the log lacks the change of %1"_s.arg(point.name);
            // After a range change, the code that was logged means something else.
            if (last < 0 || m_log[last].outcome != WriteOutcome::Done
                || lastEntryOf(m_model.rangePointOf(point)) > last)
                continue;
            const QString held = scriptText(
                Write::ofWords(point, now.sample(point).words, now.reading(point).range).value);
            if (held != m_log[last].to)
                return u"the log has %1 at %2, the module at %3"_s.arg(point.name, m_log[last].to,
                                                                       held);
        }
        return {};
    }

    const Scenario &m_scenario;
    Stage m_stage;
    const Model &m_model;
    const Snapshot m_start;
    const QString m_plant = u"own"_s;
    Target m_place;
    QList<Cell> m_putBack;
    QList<Change> m_log;
    int m_transactions = 0;
    bool m_hasSucceeded = false;
    bool m_wasChangedByOthers = false;
    QString m_said;
};

QString fastScratchTemplate()
{
    const QString memory = u"/dev/shm"_s;
    return (QFileInfo(memory).isWritable() ? memory : QDir::tempPath()) + u"/damstudio-proof"_s;
}

} // namespace

FastScratch::FastScratch()
    : QTemporaryDir(fastScratchTemplate())
{
}

int lengthOf(const Scenario &scenario, quint32 seed)
{
    Trial trial(scenario, seed);
    trial.run({});
    return trial.transactions();
}

bool appliesTo(Disturbance disturbance, const Scenario &scenario)
{
    return Stage(scenario, 0).canSuffer(disturbance);
}

QString tryOut(const Scenario &scenario, quint32 seed, Strike cut, Successor successor)
{
    return Trial(scenario, seed).run(cut, successor);
}

QString tryOut(const Scenario &scenario, quint32 seed, const QList<Strike> &strikes)
{
    return Trial(scenario, seed).run(strikes);
}

} // namespace dam::proof
