#include "simulator/loopback_server.h"
#include "support/program.h"
#include "support/rigs.h"
#include <QDir>

using namespace dam;
using namespace dam::test;

class RestoreCommandsTest : public QObject
{
    Q_OBJECT

private slots:
    void withNoBackupThereIsNoSuccess_data()
    {
        QTest::addColumn<QByteArray>("command");
        for (const char *command :
             {"restore --module Valves", "diff --module Valves", "restore", "diff"})
            QTest::newRow(command) << QByteArray(command);
    }

    void withNoBackupThereIsNoSuccess()
    {
        QFETCH(QByteArray, command);
        const Outcome outcome = runOnPlantWithoutBackups(command.data());
        VERIFY_HAS(outcome.err, "Make a backup first.");
        QCOMPARE(outcome.status, 2);
    }

    void aModelWithoutSettingsNeedsNoBackup()
    {
        QCOMPARE(runOnPlantWithoutBackups("restore --module Counter").status, 0);
    }

    void aRangeThatCannotBeWrittenIsNoSuccess_data()
    {
        QTest::addColumn<QByteArray>("command");
        QTest::addColumn<int>("status");
        QTest::newRow("restore") << QByteArray("restore") << 1;
        QTest::newRow("dry run") << QByteArray("restore --dry-run") << 0;
        QTest::newRow("replace") << QByteArray("replace") << 1;
    }

    void aRangeThatCannotBeWrittenIsNoSuccess()
    {
        QFETCH(QByteArray, command);
        QFETCH(int, status);
        const auto device = makeRelative(Clock::system(), 0x3163, "A ");
        device->declare(Table::Holding, 791, 16);
        device->declare(Table::Holding, 272, 16, 0x0C);
        sim::LoopbackServer loopback;
        const Endpoint gateway = must(loopback.listen(std::make_shared<sim::ModbusServer>(
            Clock::system(), device, sim::ModbusServer::Habits())));
        const Scratch folder;
        qputenv("DAMSTUDIO_DATA", folder.path().toUtf8());
        const QString plant =
            uR"({"format": 1, "kind": "plant", "lines": [{"host": "%1", "modules": [
    {"model": "DAM-3163A", "address": 1, "settings": {"ao3.range": "0..10V"}}]}]})"_s;

        const Outcome outcome = damctl(
            command.data(),
            {u"--plant"_s, folder.write("line.damplant", plant.arg(gateway.toString()).toUtf8())});
        VERIFY_HAS(outcome.err, "ao3.range is 4 to 20 mA, but the file has 0 to 10 V");
        QVERIFY(!outcome.err.contains(u"read back"));
        QCOMPARE(outcome.status, status);
    }

private:
    static Outcome runOnPlantWithoutBackups(const char *command)
    {
        const Scratch folder;
        qputenv("DAMSTUDIO_DATA", folder.path().toUtf8());
        QDir().mkpath(folder / "models");
        folder.write("models/count.json", R"({"format": 1, "model": "COUNT-1",
    "factory": {"protocol": "rtu"}, "identity": {"type": 1},
    "points": [{"name": "n", "type": "number", "table": "input", "address": 0, "live": true}]})");
        const QString plant =
            folder.write("line.damplant", R"({"format": 1, "kind": "plant", "lines": [
    {"port": "SIM1", "modules": [{"name": "Valves", "model": "DAM-3064"}]},
    {"port": "SIM2", "modules": [{"name": "Counter", "model": "COUNT-1"}]}]})");
        return damctl(command, {u"--demo"_s, u"--plant"_s, plant});
    }
};

QTEST_GUILESS_MAIN(RestoreCommandsTest)
#include "restore_commands_test.moc"
