#include "plant/plant_job.h"
#include "support/rigs.h"

#include <condition_variable>
#include <mutex>

using namespace dam;
using namespace dam::test;

namespace {

/// Modules that are not polled, on simulated hosts.
struct Site : World
{
    Site(int lines, int modulesOnEach)
    {
        // Neighbours in the plant are on different lines.
        for (int address = 1; address <= modulesOnEach; ++address) {
            for (int host = 1; host <= lines; ++host) {
                const Target target{testHost(host),
                                    Station::of(Protocol::Tcp).withAddress(address)};
                owners.push_back(std::make_unique<PlantModule>(
                    workspace, ModuleEntry{.target = target}, [] { return QList<Neighbour>(); }));
                modules.append(owners.back().get());
            }
        }
    }

    QList<Result<>> run(const WorkOnEach<> &work) const { return runOnEach(modules, {}, work, {}); }

    std::vector<std::unique_ptr<PlantModule>> owners;
    QList<PlantModule *> modules;
};

/// Holds workers until so many have been in it at once.
class Meeting
{
public:
    explicit Meeting(int quorum)
        : m_quorum(quorum)
    {
    }

    void attend()
    {
        std::unique_lock lock(m_mutex);
        m_most = std::max(m_most, ++m_present);
        m_changed.notify_all();
        if (!m_changed.wait_for(lock, 10s, [this] { return m_most >= m_quorum; }))
            m_quorum = 0;
        --m_present;
    }

    int most() const { return m_most; }

private:
    std::mutex m_mutex;
    std::condition_variable m_changed;
    int m_quorum;
    int m_present = 0;
    int m_most = 0;
};

Result<> waitForStop(ModuleClient &client)
{
    if (Clock::system().sleepUntil(Clock::system().now() + 10s, client.stop()))
        return {};
    return Error::cancelled();
}

qsizetype cancelledIn(const QList<Result<>> &outcomes)
{
    return std::ranges::count_if(
        outcomes, [](const Result<> &outcome) { return outcome.failedWith(Error::Cancelled); });
}

} // namespace

class PlantJobTest : public QObject
{
    Q_OBJECT

private slots:
    void linesAreWorkedSideBySideAndTheirModulesInTurn()
    {
        constexpr int lines = 20;
        const Site site(lines, 3);
        Meeting meeting(lines);
        std::array<std::atomic<int>, lines> finishedOnLine{};
        const auto takeTurn = [&](ModuleClient &, qsizetype i) -> Result<qsizetype> {
            std::atomic<int> &finished = finishedOnLine.at(size_t(i % lines));
            const int before = finished;
            meeting.attend();
            ++finished;
            if (i == 7)
                return busyError();
            return qsizetype(before) * lines + i % lines;
        };
        const auto results = waitFor<QList<Result<qsizetype>>>(
            [&](const auto &done) { fetchFromEach<qsizetype>(site.modules, takeTurn, {}, done); });

        QCOMPARE(meeting.most(), lines);
        QCOMPARE(results.size(), 3 * lines);
        for (qsizetype i = 0; i < results.size(); ++i)
            QCOMPARE(results[i] ? *results[i] : -1, i == 7 ? -1 : i);
    }

    void manyLinesShareABoundedNumberOfWorkers()
    {
        const Site site(100, 1);
        std::optional<QList<Result<>>> outcomes;
        std::stop_source release;
        std::atomic<int> begun = 0;
        const auto hold = [&](ModuleClient &, qsizetype) {
            ++begun;
            Clock::system().sleepUntil(Clock::system().now() + 10s, release.get_token());
            return Result<>();
        };
        runOnEach(site.modules, {}, hold, {}, [&](const auto &ended) { outcomes = ended; });
        std::ignore = QTest::qWaitFor([&] { return begun >= 64; });
        const auto busy = std::ranges::count_if(site.modules, &PlantModule::isBusy);
        release.request_stop();
        QTRY_VERIFY(outcomes);
        QCOMPARE(busy, 64);
        QCOMPARE(begun, 100);
    }

    void aStopOfOneModuleEndsThemAll()
    {
        const Site site(3, 2);
        std::atomic<int> begun = 0;
        const auto outcomes = site.run([&](ModuleClient &client, qsizetype) {
            if (++begun == 3)
                QMetaObject::invokeMethod(site.modules[1], &ModuleOwner::cancel);
            return waitForStop(client);
        });
        QCOMPARE(cancelledIn(outcomes), 6);
        QCOMPARE(begun, 3);
    }

    void aModuleThatIsRemovedWhileItWaitsEndsThemAll()
    {
        Site site(1, 2);
        const auto outcomes = site.run([&](ModuleClient &client, qsizetype) {
            QMetaObject::invokeMethod(this, [&] { site.owners.pop_back(); });
            return waitForStop(client);
        });
        QCOMPARE(cancelledIn(outcomes), 2);
    }

    void aLateStopLeavesTheModulesNextJobAlone()
    {
        const Site site(1, 1);
        PlantModule &module = *site.modules.first();
        std::stop_source stop;
        const Task nothing{.work = [](ModuleClient &) { return Result<>(); }};
        VERIFY_OK(waitFor<Result<>>(
            [&](const auto &done) { module.start(nothing, stop.get_token(), done); }));

        const auto requestStop = [&](ModuleClient &client) -> Result<> {
            QMetaObject::invokeMethod(
                this, [&] { stop.request_stop(); }, Qt::BlockingQueuedConnection);
            if (client.stop().stop_requested())
                return Error::cancelled();
            return {};
        };
        VERIFY_OK(module.await({.work = requestStop}));
    }
};

QTEST_GUILESS_MAIN(PlantJobTest)
#include "plant_job_test.moc"
