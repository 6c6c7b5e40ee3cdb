#include "support/program.h"
#include "support/rigs.h"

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

#include <QDir>
