#include "base/files.h"
#include "support/program.h"
#include "support/rigs.h"

#include <QRegularExpression>

#include <deque>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <unistd.h>
#endif

using namespace dam;
using namespace dam::test;

/// The built damctl against `damctl simulate`. What is checked here is what scripts rely on.
class CommandsTest : public QObject
{
    Q_OBJECT

private:
    /// The options that name a served module.
    QStringList at(const char *model) const
    {
        for (const auto &entry : m_served) {
            const QJsonObject module = entry.toObject();
            const QString key = module.contains(u"port") ? u"port"_s : u"host"_s;
            if (module[u"model"] == QLatin1StringView(model))
                return {u"--"_s + key, module[key].toString(), u"--protocol"_s,
                        module[u"protocol"].toString()};
        }
        return {};
    }

    QStringList valves() const { return at("DAM-3064"); }
    QStringList drive() const { return at("DAM-E3062"); }
    QJsonValue get(const char *point, const QStringList &module) const
    {
        return damctl("get --json", QStringList{QString::fromUtf8(point)} + module)
            .object()[QLatin1StringView(point)];
    }

    /// A calibration of the 4-20 mA output of the valves, with these readings piped in.
    Outcome calibrateWith(const char *options, const QByteArray &readings) const
    {
        Program run(damctlPath(),
                    words("calibrate ao0 --up-only --settle 0 --json") + words(options, valves()));
        run.write(readings);
        return run.finish();
    }

    std::unique_ptr<Scratch> m_folder;
    std::unique_ptr<Program> m_simulator;
    QJsonArray m_served;

private slots:
    void init()
    {
        m_folder = std::make_unique<Scratch>();
        qputenv("DAMSTUDIO_DATA", m_folder->path().toUtf8());
        m_simulator = std::make_unique<Program>(
            damctlPath(), words("simulate --json --save", {*m_folder / "served.damplant"}));
        m_served = QJsonDocument::fromJson(m_simulator->nextLine().toUtf8()).array();
        QCOMPARE(m_served.size(), 6);
    }

    void everyCommandHasHelpWithAnExample()
    {
        for (const QString &command :
             words("ports scan info get set watch backup diff restore report play calibrate raw "
                   "simulate changes models records references replace finish")) {
            const Outcome help = damctl("--help --lang en", {command});
            QCOMPARE(help.status, 0);
            VERIFY_HAS(help.out, qUtf8Printable(u"Example: damctl "_s + command));
        }
        VERIFY_HAS(damctl("set --help --lang zh").out, "示例");
    }

    void scanInfoAndPorts()
    {
        const Outcome found = damctl("scan --json --baud 9600 --parity none --address 1-3 --save",
                                     QStringList{*m_folder / "found.damplant"} + valves());
        QCOMPARE(found.status, 0);
        QCOMPARE(found.array().size(), 2);
        const QJsonObject second = found.array()[1].toObject();
        QCOMPARE(second[u"model"].toString() + second[u"protocol"].toString()
                     + second[u"firmware"].toString(),
                 u"DAM-3064rtu6.00"_s);
        QCOMPARE(second[u"address"].toInt(), 2);
        QCOMPARE(damctl("diff --plant", {*m_folder / "found.damplant"}).status, 0);
        QCOMPARE(damctl("scan --json --first", drive()).array().size(), 1);
        const Outcome nothing =
            damctl("scan --json --baud 9600 --parity none --address 9", valves());
        QCOMPARE(nothing.status, 1);
        QCOMPARE(nothing.out.trimmed(), u"[]"_s);
        QCOMPARE(damctl("info --json --lang zh", at("DAM-E3041B")).object()[u"model"].toString(),
                 u"DAM-E3041B"_s);
        QCOMPARE(damctl("ports --demo --json").array().first()[u"port"].toString(), u"SIM1"_s);
    }

    void getSetAndRaw()
    {
        const QJsonObject set = damctl("set --json ao2.value=12,5mA ao2.range=4..20mA "
                                       "ao.rate=2mA/s ao2.emergency_enabled=ON",
                                       valves())
                                    .object();
        VERIFY_NEAR(set[u"ao2.value"].toDouble(), 12.5, 0.005);
        QCOMPARE(set[u"ao.rate"].toString(), u"1V/s"_s);
        QCOMPARE(set[u"ao2.emergency_enabled"], QJsonValue(true));
        QCOMPARE(damctl("raw 03 0112 0001", valves()).out.trimmed(), u"03 02 00 0C"_s);
        QCOMPARE(damctl("set do0=on --model DAM-3709", at("DAM-3709")).status, 0);
        QCOMPARE(get("do0", at("DAM-3709")), QJsonValue(true));
        QCOMPARE(damctl("changes do0 --json").array().size(), 1);
    }

    void pointNamesAreFixed()
    {
        const auto check = [this](const char *model, const char *points) {
            return damctl("get", words(points) + at(model)).err;
        };
        QCOMPARE(check("DAM-3064",
                       "ao3.value ao3.range ao3.power_on ao3.emergency ao3.emergency_enabled "
                       "ao.rate di3 comm_timeout link.address link.baud link.parity"),
                 QString());
        QCOMPARE(check("DAM-E3062",
                       "ao0i.value ao0v.readback ao1i.range ao1v.rate ao1v.power_on ao1v.safe "
                       "watchdog.enabled watchdog.timeout "
                       "watchdog.tripped restarted net.ip net.mask net.gateway net.mac"),
                 QString());
        QCOMPARE(check("DAM-E3041B", "ai0.value ai0.range ai0.low_limit ai0.high_limit ai0.alarm "
                                     "ai0.alarm_output do0 do0.power_on do0.safe pulse.low_width "
                                     "pulse.high_width pulse.count pulse.control display.text "
                                     "display.mode display.channel trim.slope trim.zero"),
                 QString());
    }

    void eachFailureHasItsStatusCauseAndRemedy()
    {
        const auto fails = [](const Outcome &outcome, int status, const char *cause) {
            return outcome.status == status && outcome.out.isEmpty()
                           && outcome.err.contains(QString::fromUtf8(cause))
                           && outcome.err.count(u'\n') >= 2
                       ? QString()
                       : QString::number(outcome.status) + outcome.out + outcome.err;
        };
        QCOMPARE(fails(damctl("get ao9.value", valves()), 2, "no point"), QString());
        QCOMPARE(fails(damctl("set ao0.value=21", valves()), 2, "outside the range"), QString());
        QCOMPARE(fails(damctl("set ao0.value=5 --monitor-only", valves()), 2, "Monitor-only"),
                 QString());
        QCOMPARE(fails(damctl("get --baud fast", valves()), 2, "--baud"), QString());
        QCOMPARE(fails(damctl("get"), 2, "No module is named"), QString());
        QCOMPARE(fails(damctl("frobnicate"), 2, "no command"), QString());
        QCOMPARE(fails(damctl("set ao0.value=5 --demo --address 2"), 2, "--address"), QString());
        QCOMPARE(fails(damctl("scan --host 127.0.0.0/8"), 2, "at most 65536"), QString());
        QCOMPARE(fails(damctl("get --port", {*m_folder / "absent"}), 3, "There is no port"),
                 QString());
        QCOMPARE(fails(damctl("get --address 9 --timeout 50", valves()), 3, "No answer"),
                 QString());
        QCOMPARE(fails(damctl("raw 03 0000 0001", valves()), 4, "Exception 02"), QString());
        QCOMPARE(fails(damctl("get ao9 --demo --lang zh"), 2, "没有点位"), QString());
    }

    void watchRecordsAndRidesOutAFault()
    {
        const QString file = *m_folder / "记录.csv";
        Program watch(damctlPath(),
                      words("watch ao0i.readback --json --interval 50 --timeout 100 --csv",
                            QStringList{file} + drive()));
        QVERIFY(QJsonDocument::fromJson(watch.nextLine().toUtf8())[u"ao0i.readback"].isDouble());
        m_simulator.reset();
        QVERIFY(QTest::qWaitFor([&] {
            return QJsonDocument::fromJson(watch.nextLine().toUtf8())[u"ao0i.readback"].isNull();
        }));
        watch.kill();
        watch.waitForFinished();
        QVERIFY(contentOf(file).startsWith("\xEF\xBB\xBFtime,elapsed (s),ao0i.readback (mA)\r\n"));
        QVERIFY(contentOf(file).endsWith(",\r\n"));
        QCOMPARE(damctl("watch --demo --count 1 --csv", {file}).status, 2);
        QCOMPARE(damctl("watch --demo --count 3 --interval 0 --json").out.count(u'\n'), 3);
    }

#ifdef Q_OS_UNIX
    void aSleepLeavesAnEmptyRow()
    {
        const QString file = *m_folder / "night.csv";
        Program watch(damctlPath(), words("watch ao0i.readback --interval 100 --csv",
                                          QStringList{file} + drive()));
        watch.nextLine();
        QTRY_VERIFY_WITH_TIMEOUT(contentOf(file).count('\n') > 2, 15000);
        // It is held still for longer than a busy computer would, as a sleep does.
        const QString id = QString::number(watch.processId());
        Program(u"sh"_s, {u"-c"_s, u"kill -STOP $0; sleep 3.2; kill -CONT $0"_s, id}).finish();
        static const QRegularExpression gapThenValue(uR"(,\r\n.*\d\r\n)"_s);
        QTRY_VERIFY_WITH_TIMEOUT(QString::fromUtf8(contentOf(file)).contains(gapThenValue), 15000);
    }
#endif

    void watchFeedsOnlyWhenAsked()
    {
        QCOMPARE(damctl("set watchdog.timeout=2 watchdog.enabled=on", drive()).status, 0);
        const Outcome fed =
            damctl("watch watchdog.tripped --feed --duration 3 --interval 500 --json", drive());
        QVERIFY2(!fed.out.contains(u"true"), qUtf8Printable(fed.out));
        VERIFY_HAS(fed.err, "Feeding stops");
        VERIFY_HAS(damctl("watch watchdog.tripped --duration 3 --interval 250 --json", drive()).out,
                   "true");
    }

    void backupDiffAndRestore()
    {
        const QStringList file{*m_folder / "valves.json"};
        QCOMPARE(damctl("backup", file + valves()).status, 0);
        QCOMPARE(damctl("set ao1.power_on=2.5 ao1.value=3", valves()).status, 0);
        const Outcome diff = damctl("diff --json", file + valves());
        QCOMPARE(diff.status, 1);
        QCOMPARE(diff.array().size(), 1);
        QCOMPARE(diff.array().first()[u"point"].toString(), u"ao1.power_on"_s);
        QCOMPARE(diff.array().first()[u"file"].toDouble(-1), 0);
        VERIFY_NEAR(diff.array().first()[u"module"].toDouble(), 2.5, 0.003);
        QCOMPARE(damctl("restore --dry-run", file + valves()).status, 0);
        QCOMPARE(damctl("restore", file + drive()).status, 2);

        const QStringList plant{u"--plant"_s, *m_folder / "served.damplant"};
        QCOMPARE(damctl("diff", plant).status, 1);
        QCOMPARE(damctl("restore", plant).status, 0);
        QCOMPARE(damctl("diff", file + valves()).status, 0);
        VERIFY_NEAR(get("ao1.value", valves()).toDouble(), 3, 0.003);
        QCOMPARE(damctl("set ao0v.safe=1 --module DAM-E3062", plant).status, 0);
        QCOMPARE(damctl("backup", plant).status, 0);
        QCOMPARE(damctl("diff", plant).status, 0);
    }

#ifdef Q_OS_UNIX // Windows has no limit on the size of files
    void aSaveThatIsCutShortLeavesTheOldFileWhole()
    {
        const QString path = *m_folder / "served.damplant";
        const QByteArray before = contentOf(path);
        QCOMPARE(damctl("set ao0v.safe=1", drive()).status, 0);
        // Past the limit the system kills the program, or, if that is ignored, acts like a full
        // disk.
        for (const auto &[trap, status] :
             {std::pair(u""_s, -1), std::pair(u"trap '' XFSZ;"_s, 2)}) {
            QCOMPARE(
                Program(u"sh"_s,
                        {u"-c"_s,
                         trap + u"ulimit -c 0; ulimit -f 1; exec \"$0\" backup --plant \"$1\""_s,
                         damctlPath(), path})
                    .finish()
                    .status,
                status);
            QCOMPARE(contentOf(path), before);
        }
    }
#endif

    void play()
    {
        const QStringList table{u"ao0.value"_s,
                                m_folder->write("steps.csv", "time;value\n0;8\n0,2;20\n")};
        QCOMPARE(damctl("play --dry-run --json", table + valves()).out.trimmed(),
                 uR"([{"time":0,"value":8},{"time":0.2,"value":20}])"_s);
        QCOMPARE(damctl("play", table + valves()).status, 0);
        QCOMPARE(get("ao0.value", valves()).toDouble(), 20);
    }

    void anyEndingPutsTheOutputBack_data()
    {
        QTest::addColumn<EndRequest>("ending");
        QTest::newRow("Ctrl-C") << EndRequest::CtrlC;
        QTest::newRow("Ctrl-Break") << EndRequest::CtrlBreak;
        QTest::newRow("closed console") << EndRequest::ClosedConsole;
        QTest::newRow("shutdown") << EndRequest::Shutdown;
    }

    void anyEndingPutsTheOutputBack()
    {
        QFETCH(EndRequest, ending);
        Program play(damctlPath(),
                     words("play ao0v.value",
                           QStringList{m_folder->write("long.csv", "0,10\n600,0\n")} + drive()));
        QTRY_COMPARE_WITH_TIMEOUT(get("ao0v.value", drive()).toDouble(), 10, 30000);
        play.askToEnd(ending);
        QCOMPARE(play.finish().status, 130);
        QCOMPARE(get("ao0v.value", drive()).toDouble(-1), 0);
    }

    void calibrate()
    {
        const QStringList bench =
            words("--json --settle 0 --samples 2 --meter", {m_served.first()[u"meter"].toString()})
            + valves();
        const QStringList files{u"--record"_s, *m_folder / "found.json", u"--pdf"_s,
                                *m_folder / "found.pdf"};
        const Outcome bad =
            damctl("calibrate ao1 --pdf-lang both --customer <b>x</b>", bench + files);
        QCOMPARE(bad.status, 1);
        QCOMPARE(bad.object()[u"verdict"].toString(), u"fail"_s);
        VERIFY_NEAR(bad.object()[u"max_error_percent"].toDouble(), 0.25, 0.002);
        const QJsonObject top = bad.object()[u"points"].toArray()[4].toObject();
        VERIFY_NEAR(top[u"measured"].toDouble() - top[u"nominal"].toDouble(),
                    top[u"error_percent"].toDouble() / 100 * 20, 1e-5);
        VERIFY_NEAR(get("ao1.value", valves()).toDouble(), -2.5, 0.003);
        QCOMPARE(damctl("calibrate ao1", bench + files).status, 2); // a record is never overwritten
        QCOMPARE(damctl("calibrate ao0", bench).status, 0);
        QCOMPARE(
            damctl("calibrate ao0 --meter", QStringList{*m_folder / "absent"} + valves()).status,
            3);

#ifdef Q_OS_LINUX // interop/windows reads the Windows program's PDFs
        const QString pdf = textOfPdf(files.last());
        QCOMPARE(pdf.count(u"SIMULATED EQUIPMENT"), pdf.count(u'\f'));
        for (const char *part :
             {"Calibration record", "Page 2 of", "End of the document", "<b>x</b>", "Guard-banded"})
            VERIFY_HAS(pdf, part);
        QCOMPARE(
            damctl("records", {testFile("samples/record-1.json"), u"--pdf"_s, *m_folder / "c.pdf"})
                .status,
            0);
        VERIFY_HAS(textOfPdf(*m_folder / "c.pdf"), "Calibration certificate");
#endif
    }

    void aSavedReferenceAndTypedReadings()
    {
        QCOMPARE(damctl("references DMM --instrument 34401A --accuracy 0.05%+0.05%").status, 2);
        QCOMPARE(damctl("references DMM --instrument 34401A --accuracy 100mA:0.005%+0.001% "
                        "--reference-serial US1 --traceability C17")
                     .status,
                 0);
        QCOMPARE(damctl("references --json").array().at(0)[u"serial"].toString(), u"US1"_s);

        const QString pdf = *m_folder / "typed.pdf";
        Program run(damctlPath(), words("calibrate ao0 --reference DMM --points 50 --samples 1 "
                                        "--settle 0 --review --json --pdf",
                                        QStringList{pdf} + valves()));
        run.write("120.03\n12.3\n1\n12.003\n\n");
        const Outcome typed = run.finish();
        QCOMPARE(typed.status, 0);
        QCOMPARE(typed.object()[u"points"].toArray().at(0)[u"repeats"].toInt(), 1);
        VERIFY_HAS(typed.err, "is far from");
        VERIFY_HAS(typed.err, "not a certificate");
#ifdef Q_OS_LINUX
        for (const char *part : {"34401A", "US1", "typed its readings in", "4 to 20 mA",
                                 "of the 100 mA range", "Point 1 was measured again"})
            VERIFY_HAS(textOfPdf(pdf).simplified(), part);
#endif
        VERIFY_HAS(
            damctl("references DMM --test --meter", {m_served.first()[u"meter"].toString()}).err,
            "Simulated meter");
    }

    void aPipedReadingThatIsFarOffMayBeRepeatedOrNot_data()
    {
        QTest::addColumn<QByteArray>("samples");
        QTest::addColumn<QByteArray>("readings");
        QTest::addColumn<QList<double>>("means");
        const auto add = [](const char *name, const char *samples, const char *readings,
                            const QList<double> &means) {
            QTest::newRow(name) << QByteArray(samples) << QByteArray(readings).replace(' ', '\n')
                                << means;
        };
        add("once", "1", "14 20 ", {14, 20});
        add("repeated", "1", "14 14.0 20 ", {14, 20});
        add("both repeated", "1", "14 14 23 23 ", {14, 23});
        add("equal samples", "2", "14 14 23 23 ", {14, 23});
        add("equal samples, repeated", "2", "14 14 14 23 23 23.2 ", {14, 23.1});
        add("corrected", "1", "120 12 23 23 ", {12, 23});
        add("one of two", "2", "14 12 20 20 ", {13, 20});
        add("lines left over", "1", "14 23 9 9 9 ", {14, 23});
        add("a dead output", "1", "0 0 ", {0, 0});
    }

    void aPipedReadingThatIsFarOffMayBeRepeatedOrNot()
    {
        QFETCH(QByteArray, samples);
        QFETCH(QByteArray, readings);
        QFETCH(QList<double>, means);
        const Outcome run =
            calibrateWith(QByteArray("--points 50,100 --samples " + samples).constData(), readings);
        QCOMPARE(run.status, 1);
        const QJsonArray points = run.object()[u"points"].toArray();
        VERIFY_NEAR(points.at(0)[u"measured"].toDouble(), means[0], 1e-9);
        VERIFY_NEAR(points.at(1)[u"measured"].toDouble(), means[1], 1e-9);
    }

    void aPipedCalibrationWarnsOfTheLoadAndAsksNothingMore()
    {
        const Outcome run = calibrateWith("--points 50 --samples 1", "12.003\n");
        QCOMPARE(run.status, 0);
        VERIFY_HAS(run.err, "Disconnect AO0 from the process");
    }

#ifdef Q_OS_LINUX // needs a pseudo-terminal
    void aCalibrationAtATerminalWaitsForConsent_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QByteArray>("typed");
        QTest::addColumn<bool>("runs");
        QTest::newRow("declined") << u""_s << "n\n4.003\n"_ba << false;
        QTest::newRow("agreed") << u""_s << "\n4.003\n"_ba << true;
        QTest::newRow("--yes") << u"--yes"_s << "4.003\n"_ba << true;
        QTest::newRow("a meter") << u"--meter"_s << ""_ba << true;
    }

    void aCalibrationAtATerminalWaitsForConsent()
    {
        QFETCH(QString, options);
        QFETCH(QByteArray, typed);
        QFETCH(bool, runs);
        QFile keyboard;
        QVERIFY(keyboard.open(posix_openpt(O_RDWR | O_NOCTTY),
                              QIODevice::WriteOnly | QIODevice::Unbuffered,
                              QFileDevice::AutoCloseHandle));
        QVERIFY(grantpt(keyboard.handle()) == 0 && unlockpt(keyboard.handle()) == 0);
        QStringList arguments = words("calibrate ao0 --points 0 --samples 1 --settle 0", valves());
        arguments += options.split(u' ', Qt::SkipEmptyParts);
        if (options == u"--meter")
            arguments += m_served.first()[u"meter"].toString();

        const QString terminal = QFile::decodeName(ptsname(keyboard.handle()));
        Program run(u"sh"_s, QStringList{u"-c"_s, u"exec \"$@\" <\"$0\""_s, terminal, damctlPath()}
                                 + arguments);
        keyboard.write(typed + "\x04");
        const Outcome outcome = run.finish();
        VERIFY_HAS(outcome.err, "Disconnect AO0 from the process");
        QCOMPARE(outcome.status == 0, runs);
        QCOMPARE(!damctl("changes --json").array().isEmpty(), runs);
    }
#endif

    void whatIsShownOnTheSimulatorDoesNotCount()
    {
        for (const auto &[model, line] : {std::pair("DAM-3709", "confirm relays"),
                                          std::pair("DAM-E3041B", "confirm display")}) {
            Program trial(damctlPath(), words(line, at(model)));
            trial.write("1\n1\n");
            const Outcome outcome = trial.finish();
            QCOMPARE(outcome.status, 0);
            VERIFY_HAS(outcome.err, "A simulated module settles nothing");
        }
        QVERIFY(!QFile::exists(*m_folder / "confirmations.json"));

        const QString record = *m_folder / "typed.json";
        Program run(damctlPath(), words("calibrate ao0 --points 50 --samples 1 --settle 0 --record",
                                        QStringList{record} + valves()));
        run.write("12.003\n");
        QCOMPARE(run.finish().status, 0);
        VERIFY_HAS(QString::fromUtf8(contentOf(record)), "\"simulated\": true");
    }

    void aDamagedChangeLogIsNotShownAsEmpty()
    {
        m_folder->write("changes.jsonl", "{\"cut off");
        QCOMPARE(damctl("changes --json").status, 2);
        QCOMPARE(damctl("set ao0.value=5", valves()).status, 0);
        const Outcome shown = damctl("changes --json");
        QCOMPARE(shown.status, 0);
        QCOMPARE(shown.array().size(), 1);
        VERIFY_HAS(shown.err, "is damaged");
    }

    void referencesThatAreSavedAtOnceAllSurvive()
    {
        std::deque<Program> runs;
        for (int number = 0; number < 12; ++number)
            runs.emplace_back(damctlPath(),
                              words("references --instrument X", {QString::number(number)}));
        for (Program &run : runs)
            QCOMPARE(run.finish().status, 0);
        QCOMPARE(damctl("references --json").array().size(), 12);
    }

    void reports()
    {
        QCOMPARE(damctl("report --demo", {*m_folder / "sheet.csv"}).status, 0);
        VERIFY_HAS(QString::fromUtf8(contentOf(*m_folder / "sheet.csv")),
                   "FV-101,ao0.value,AO0,40353,352,2,3,16");
        VERIFY_HAS(QString::fromUtf8(contentOf(*m_folder / "sheet.csv")),
                   ",Feed to reactor 1,,9600,8,none,1\r\n");
        QCOMPARE(damctl("report --demo", {*m_folder / "plant.pdf"}).status, 0);
#ifdef Q_OS_LINUX
        const QString pdf = textOfPdf(*m_folder / "plant.pdf");
        for (const char *part :
             {"Commissioning report", "FV-101", "Tank temperature", "Matches the file"})
            VERIFY_HAS(pdf, part);
#endif
    }

    void watchCoversAPlantAndContinuesItsFile()
    {
        const QStringList plant{u"--plant"_s, *m_folder / "served.damplant"};
        const QString file = *m_folder / "plant.csv";
        const QStringList recorded = plant + QStringList{u"--csv"_s, file};
        const QJsonObject row =
            damctl("watch ao0.value ai0.value --count 1 --json", recorded).object();
        QCOMPARE(
            row.keys().join(u'|'),
            u"Dampers/ao0.value|Feed valves/ao0.value|Line pressures/ai0.value|Tank temperature/ai0.value|time"_s);
        VERIFY_NEAR(row[u"Feed valves/ao0.value"].toDouble(), 12, 0.01);
        QVERIFY(damctl("watch ai0.alarm --count 1 --json", plant).object().contains(u"ai0.alarm"));
        QCOMPARE(damctl("watch ao9.value --count 1", plant).status, 2);

        QCOMPARE(
            damctl("watch ao0.value ai0.value --count 2 --interval 0 --append", recorded).status,
            0);
        QCOMPARE(contentOf(file).count('\n'), 5); // headings, one row, the gap, two rows
        QCOMPARE(damctl("watch ao1.value --count 1 --append", recorded).status, 2);
        QCOMPARE(damctl("watch --count 1 --split day", plant).status, 2);
    }

    void setTakesAProcessUnit()
    {
        const QStringList module{u"--plant"_s, *m_folder / "served.damplant", u"--module"_s,
                                 u"Drive speed"_s};
        VERIFY_NEAR(damctl("set ao0i.value=30Hz --json", module).object()[u"ao0i.value"].toDouble(),
                    13.6, 0.005);
        QCOMPARE(damctl("set ao0i.value=60Hz", module).status, 2);
        QVERIFY(contentOf(*m_folder / "changes.jsonl").contains(R"("tag":"SC-401")"));
    }
};

QTEST_GUILESS_MAIN(CommandsTest)
#include "commands_test.moc"
