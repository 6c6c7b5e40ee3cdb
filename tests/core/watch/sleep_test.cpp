#include "plant/plant.h"
#include "recording/recorder.h"
#include "support/rigs.h"

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

using namespace dam;
using namespace dam::test;

/// The computer is kept awake while something depends on it, and only then.
class SleepTest : public QObject
{
    Q_OBJECT

private:
    bool isSleepBlocked() const
    {
#ifdef Q_OS_WIN
        const EXECUTION_STATE state = SetThreadExecutionState(ES_CONTINUOUS);
        SetThreadExecutionState(state);
        return state == (ES_CONTINUOUS | ES_SYSTEM_REQUIRED);
#else
        return QFile::exists(m_programs / "systemd-inhibit.sleep:idle");
#endif
    }

    Scratch m_programs;
    World m_world;
    Plant m_plant{m_world.workspace};
    PlantModule *m_module = nullptr;

private slots:
    void initTestCase()
    {
#ifndef Q_OS_WIN
        const QString inhibitor = m_programs.write("systemd-inhibit", R"(#!/bin/sh
mark=$0.${1#--what=}
test -e "$mark.denied" && exit 1
touch "$mark"; shift 3; "$@"; rm "$mark")");
        QVERIFY(QFile::setPermissions(inhibitor, QFile::ReadOwner | QFile::ExeOwner));
        qputenv("PATH", QFile::encodeName(m_programs.path()) + ':' + qgetenv("PATH"));
#endif
        const Target target = m_world.plug(std::make_shared<sim::DamE3062>(m_world.clock));
        m_module = must(m_plant.add({.target = target}));
        QTRY_COMPARE(m_module->snapshot().presence, Presence::Online);
        QVERIFY(!isSleepBlocked());
    }

    void whileFeedingOrRecording()
    {
        VERIFY_OK(m_module->startFeeding());
        QTRY_VERIFY(isSleepBlocked());
        Recorder recorder(m_world.workspace.events);
        VERIFY_OK(recorder.start(m_programs / "night.csv",
                                 {{m_module, &m_module->model()->points.first()}}, {}));
        m_module->stopFeeding();
        QVERIFY(isSleepBlocked());
        recorder.stop();
        QTRY_VERIFY(!isSleepBlocked());
    }

    void whileALongJobRuns()
    {
        const auto waitUntilStopped = [](ModuleClient &client) -> Result<> {
            Clock::system().sleepUntil(Clock::system().now() + 1h, client.stop());
            return {};
        };
        m_module->perform({.work = waitUntilStopped}, [](const Result<> &) {});
        QTRY_VERIFY(isSleepBlocked());
        VERIFY_OK(m_module->endJob());
        QTRY_VERIFY(!isSleepBlocked());
    }

    void whilePollsKeepAModuleAlive()
    {
        const auto valves = std::make_shared<sim::Dam3064>(m_world.clock);
        valves->poke(Table::Holding, 576, 30);
        m_world.network->plug(testPort(), busWith(m_world.clock, {valves}));
        PlantModule *module = must(m_plant.add({.target = {testPort()}}));
        QTRY_VERIFY(isSleepBlocked());
        m_plant.remove(module);
        QTRY_VERIFY(!isSleepBlocked());
    }

    void theLidIsInhibitedOrWarnedOf()
    {
#ifdef Q_OS_WIN
        QSKIP("Windows leaves the lid to the power plan.");
#endif
        const auto countWarnings = [this] {
            return std::ranges::count_if(m_world.workspace.events.all(), [](const Event &event) {
                return event.text.toString().contains(u"has a lid");
            });
        };
        VERIFY_OK(m_module->startFeeding());
        QTRY_VERIFY(QFile::exists(m_programs / "systemd-inhibit.handle-lid-switch"));
        m_module->stopFeeding();
        QCOMPARE(countWarnings(), 0);

        m_programs.write("systemd-inhibit.handle-lid-switch.denied", {});
        VERIFY_OK(m_module->startFeeding());
        QTRY_COMPARE(countWarnings(), 1);
        QTRY_VERIFY(isSleepBlocked());
        m_module->stopFeeding();
    }
};

QTEST_GUILESS_MAIN(SleepTest)
#include "sleep_test.moc"
