#include "proof/run.h"

#include "base/files.h"
#include "control/takeover.h"

#include <QDir>

namespace dam::proof {

namespace {

bool touches(const Request &request, const Cell &cell)
{
    return request.block().value_or(Block()).contains({cell.table, cell.address, 1});
}

} // namespace

Run::Run(Stage &stage, const Scenario &scenario, const Target &target, const QString &workFolder,
         QList<Change> &log, Strike strike)
    : m_stage(stage)
    , m_scenario(scenario)
    , m_target(target)
    , m_workFolder(workFolder)
    , m_log(log)
    , m_strike(strike)
    , m_context{stage.clock}
    , m_master(target.endpoint, sim::connectTo(stage.outlet, target.endpoint, stage.clock),
               m_context)
    , m_state(target, test::builtInModels(),
              {.noted = [this](const Text &text) { m_said += text.toString(); },
               .changing = [this](const Snapshot &, const Change &change) { this->log(change); },
               .changed = [this](const Snapshot &, const Change &change) { this->log(change); }},
              workFolder)
{
}

Result<> Run::perform(const Work &procedure, const QString &plant)
{
    m_state.update([&](Snapshot &snapshot) {
        snapshot.name = u"Feed"_s;
        snapshot.plant = plant;
    });
    recallUnfinished(m_state);
    ModuleClient client(*this, m_state, m_stop.get_token());
    auto outcome = procedure(client);
    m_state.workFolder().release();
    if (m_isDead)
        restoreFiles();
    return outcome;
}

bool Run::foundForeignRangeAtStart() const
{
    if (m_strike.disturbance != Disturbance::ForeignRange || !wasStruck())
        return false;
    const auto looksAtRange = [this](const Sent &sent) {
        return touches(sent.request, m_scenario.foreignRange.value());
    };
    const auto firstLook = std::ranges::find_if(m_sent, looksAtRange);
    return firstLook - m_sent.begin() >= m_sentBeforeStrike;
}

Target Run::placeAfterwards() const
{
    Target place = m_target;
    // A run that is killed while it moves the module is taken to have had no time for the file.
    if (!m_isDead || !hasWritten())
        place.station = m_state.snapshot().target.station;
    return place;
}

Result<Reply> Run::attempt(const Station &station, const Request &request,
                           const std::stop_token &stop)
{
    const bool isStruck = m_transactions == m_strike.transaction;
    ++m_transactions;
    if (isStruck)
        strikeNow();
    if (m_isDead)
        return Transport::portLost(endpoint().name());

    excuseBlindSpot(request);
    m_sent.append({request, clock().now()});
    auto reply = m_master.attempt(station, request, stop);
    if (isStruck && m_strike.disturbance == Disturbance::KillAfterSending) {
        die();
        return Transport::portLost(endpoint().name());
    }
    return reply;
}

bool Run::hasWritten() const
{
    return std::ranges::any_of(m_sent, [](const Sent &sent) { return sent.request.isWrite(); });
}

void Run::strikeNow()
{
    m_sentBeforeStrike = m_sent.size();
    m_stage.inflict(m_strike.disturbance);
    switch (m_strike.disturbance) {
    case Disturbance::Cancel:
        m_stop.request_stop();
        break;
    case Disturbance::KillBeforeSending:
        die();
        break;
    case Disturbance::SecondJob:
        runRival();
        break;
    case Disturbance::ForeignSetpoint:
    case Disturbance::ForeignRange:
        m_unseenSince = clock().now();
        break;
    default:
        break;
    }
}

void Run::runRival()
{
    const int writesBefore = m_stage.module->writeCount();
    const Target place{m_target.endpoint, m_stage.module->station()};
    // The terminals are judged again once the rival's own value is known.
    m_stage.withoutJudging([&] {
        test::Connection rival(m_stage.clock, m_stage.outlet, place, m_workFolder);
        std::ignore = rival.set(m_scenario.rivalWrite);
    });
    if (m_stage.module->writeCount() == writesBefore)
        return;

    m_stage.admitPresentState();
    // Once it has moved, the module is under another lock, and the work on it is over.
    const bool hasMoved = place.station != m_target.station;
    m_wasIntrudedOn = hasWritten() && !hasMoved;
    m_wasPrecededByRival = true;
}

// Modbus has no write that depends on what the module holds. What another master writes between our
// last look and our next write cannot be seen.
void Run::excuseBlindSpot(const Request &request)
{
    if (!m_unseenSince)
        return;
    const bool isRange = m_strike.disturbance == Disturbance::ForeignRange;
    const Cell foreign =
        isRange ? m_scenario.foreignRange.value() : m_scenario.foreignSetpoint.value();
    if (!request.isWrite()) {
        if (touches(request, foreign))
            m_unseenSince.reset();
        return;
    }

    const bool isVeryNext = m_sent.size() == m_sentBeforeStrike;
    const bool isInSameBreath = m_scenario.isSeries && clock().now() - *m_unseenSince < 250ms;
    const bool isSwitch = m_scenario.foreignRange && touches(request, *m_scenario.foreignRange);
    if (isRange ? isVeryNext || isInSameBreath : isVeryNext && isSwitch)
        m_stage.excuseTerminals();
}

// The procedure goes on to its end, but nothing that it does from now on has any effect.
void Run::die()
{
    m_isDead = true;
    for (const QFileInfo &file : QDir(m_workFolder).entryInfoList(QDir::Files)) {
        if (file.suffix() != u"lock")
            m_filesAtDeath.insert(file.filePath(), test::contentOf(file.filePath()));
    }
}

void Run::restoreFiles() const
{
    for (const QFileInfo &file : QDir(m_workFolder).entryInfoList(QDir::Files))
        QFile::remove(file.filePath());
    for (const auto &[path, content] : m_filesAtDeath.asKeyValueRange())
        test::must(saveFile(path, content));
}

void Run::log(const Change &change)
{
    if (m_isDead)
        return;
    m_log.removeIf(
        [&](const Change &older) { return !change.id.isEmpty() && older.id == change.id; });
    m_log.append(change);
}

} // namespace dam::proof
