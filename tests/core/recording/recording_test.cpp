#include "recording/recorder.h"
#include "recording/recording_reader.h"
#include "support/rigs.h"

#include <QRandomGenerator>
#include <QSignalSpy>
#include <QStringEncoder>
#include <QTimeZone>

#include <thread>

using namespace dam;
using namespace dam::test;

namespace {

QByteArray sampleRecording()
{
    return contentOf(testFile("samples/recording-1.csv"));
}

QString summaryOf(const History &history)
{
    QStringList parts;
    for (const Series &series : history.series()) {
        parts << series.name + u'|' + series.unit + (series.isState ? u"|state"_s : QString());
        for (qsizetype i = 0; i < series.trace.size(); ++i)
            parts << u"%1:%2"_s.arg(series.trace.at(i).time).arg(series.trace.at(i).value);
    }
    return parts.join(u' ');
}

/// A DAM-E3062 whose first voltage output is at 10 V, in a plant that has saved no range for it.
struct RecordedDrive
{
    explicit RecordedDrive(bool isAway)
    {
        module->poke(Table::Holding, 1073, 4095);
        module->setCablePulled(isAway);
        Target target = world.plug(module);
        target.model = must(world.workspace.catalogue.named(u"E3062"_s));
        target.station.timeout = 50ms;
        plant.setPollInterval(20ms);
        drive = must(plant.add({u"Drive"_s, target}));
        scaleTo(50, u"Hz"_s);
    }

    void scaleTo(double high, const QString &unit) const
    {
        drive->setLabel(*drive->model()->channel(u"ao0v"_s), {{}, ProcessScale{0, high, unit}});
    }

    Result<> record(bool isProcess)
    {
        return recorder.start(
            world.folder / "r.csv", {{drive, drive->model()->point(u"ao0v.value"_s), isProcess}},
            {.interval = 20ms, .namesModules = false, .ifExists = IfExists::Continue});
    }

    QString file(const char *name = "r.csv") const
    {
        const QString path = world.folder / name;
        return QFile::exists(path) ? QString::fromUtf8(contentOf(path)) : QString();
    }

    World world;
    std::shared_ptr<sim::DamE3062> module = std::make_shared<sim::DamE3062>(world.clock);
    Plant plant{world.workspace};
    PlantModule *drive = nullptr;
    Recorder recorder{world.workspace.events};
};

} // namespace

class RecordingTest : public QObject
{
    Q_OBJECT

private slots:
    void aWriteThatArrivesAfterItsModuleHasGoneIsNotMarked()
    {
        RecordedDrive site(false);
        LiveTrend trend(site.plant, LiveTrend::WholePlant);
        VERIFY_OK(trend.setSources({{site.drive, site.drive->model()->point(u"ao0v.value"_s)}}));
        std::thread([&] { emit site.drive->changed({}, {u"ao0v.value"_s, {}, u"1 V"_s}); }).join();
        site.plant.remove(site.drive);
        QCoreApplication::sendPostedEvents();
        for (const Mark &mark : trend.history().marks())
            QVERIFY(mark.event.kind != Event::Write);
        QVERIFY(trend.sources().isEmpty());
    }

    void opensAsSpreadsheetsSaveIt_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QByteArray clean = sampleRecording();
        QTest::newRow("clean") << clean;
        QTest::newRow("German") << QByteArray(clean)
                                       .replace(',', ';')
                                       .replace("4.5", "4,5")
                                       .replace("12.25", "12,25")
                                       .replace(";0.500", ";0,5")
                                       .replace(";1.000", ";1")
                                       .replace(";0.000", ";0");
        QTest::newRow("padded, titled, GBK")
            << hex("C7F7CAC6") + ",,,,,,\r\n,,,,,,\r\n" + QByteArray(clean).replace("\n", ",,\r\n");
        QTest::newRow("Unicode text") << QByteArray(
            QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(
                QString::fromUtf8(clean).replace(u',', u'\t')));
    }

    void opensAsSpreadsheetsSaveIt()
    {
        QFETCH(QByteArray, bytes);
        const History history = must(readRecording(bytes));
        QCOMPARE(summaryOf(history),
                 u"ao0.value FV-101|mA 0:4.5 0.5:nan 1:12.25 di0||state 0:0 0.5:nan 1:1"_s);
        QCOMPARE(history.origin, QDateTime({2026, 12, 20}, {2, 0}, QTimeZone::utc()));
        QCOMPARE(summaryOf(must(readRecording(csvOf(recordingOf(history, 0, 1))))),
                 summaryOf(history));
    }

    void takesTheHeadingsAndUnitsOfASequenceTable()
    {
        const auto summary = [](const char *text) {
            const auto history = readRecording(text);
            return history ? summaryOf(*history) : errorOf(history);
        };
        QCOMPARE(summary("elapsed (min),a (V)\n0,2\n1.5,3"), u"a|V 0:2 90:3"_s);
        QCOMPARE(summary("Time,Channel A\n(ms),(millivolts)\n100,8"), u"Channel A|mV 0.1:8"_s);
        QCOMPARE(summary("电流(mA),时间\n4,0:01:30"), u"电流|mA 90:4"_s);
        QCOMPARE(summary("duration (h),a (V)\n1,2\n1,3"), u"a|V 0:2 3600:3"_s);
        QCOMPARE(summary("time,a (V)\n2026-12-20 10:00:00,2\n2026-12-20 10:01:00,3"),
                 u"a|V 0:2 60:3"_s);
        QCOMPARE(summary("time,elapsed (s),di0 Min level\n,0,1"), u"di0 Min level||state 0:1"_s);
        VERIFY_HAS(summary("elapsed (weeks),a (V)\n0,2"), "“elapsed (weeks)”");
    }

    void whatIsInDoubtIsRefused()
    {
        VERIFY_FAILS(readRecording(sampleRecording().replace("12.25", "12.2x")), BadInput,
                     "Line 4: “12.2x” in column 3");
        VERIFY_FAILS(readRecording(sampleRecording().replace("12.25", "12,25")), BadInput,
                     "more cells");
        VERIFY_FAILS(readRecording(sampleRecording().replace(",1.000,", ",0.1,")), BadInput,
                     "goes back");
        VERIFY_FAILS(readRecording("elapsed (s);a (V)\n0,5;1.200\n"), BadInput, "thousand times");
        VERIFY_FAILS(readRecording(sampleRecording() + "Total,1.5,16.75,1\r\n"), BadInput,
                     "a total");
        VERIFY_FAILS(readRecording("a,b\n1,2\n"), BadInput, "not a recording");
    }

    void recordsGapsAsEmptyCellsAndMarksTheOutage()
    {
        World world;
        const auto module = std::make_shared<sim::DamE3062>(world.clock);
        module->poke(Table::Holding, 1073, 4095);
        Plant plant(world.workspace);
        plant.setPollInterval(20ms);
        PlantModule *drive =
            must(plant.add({u"=Drive"_s,
                            world.plug(module),
                            {{u"ao0v"_s, {u"SC-1"_s, ProcessScale{0, 50, u"Hz"_s}}}}}));
        QTRY_COMPARE(drive->snapshot().presence, Presence::Online);
        const Point *point = drive->model()->point(u"ao0v.value"_s);
        LiveTrend trend(plant, LiveTrend::WholePlant);
        VERIFY_OK(trend.add({drive, point}));
        Recorder recorder(world.workspace.events);
        VERIFY_OK(recorder.start(world.folder / "r.csv", {{drive, point}, {drive, point, true}},
                                 {.interval = 20ms}));
        QTRY_VERIFY(contentOf(world.folder / "r.csv").endsWith(",10,50\r\n"));
        module->setCablePulled(true);
        QTRY_VERIFY(contentOf(world.folder / "r.csv").endsWith(",,\r\n"));
        QVERIFY(contentOf(world.folder / "r.csv")
                    .startsWith("\xEF\xBB\xBFtime,elapsed (s),'=Drive: ao0v.value SC-1 "
                                "(V),'=Drive: ao0v.value SC-1 (Hz)\r\n"));

        QTRY_COMPARE(trend.history().marks().size(), 1U);
        const Trace &trace = trend.history().series().front().trace;
        QTRY_VERIFY(std::isnan(trace.at(trace.size() - 1).value));
        QCOMPARE(trace.statistics(0, 1e6).value_or(Statistics()).lowest,
                 10); // a gap is never a zero
    }

    void aTraceShowsTheSafeValueAfterATrip()
    {
        RecordedDrive site(false);
        LiveTrend trend(site.plant, LiveTrend::WholePlant);
        VERIFY_OK(trend.add({site.drive, site.drive->model()->point(u"ao0v.value"_s)}));
        const Trace &trace = trend.history().series().front().trace;
        const auto isAt = [&](double volts) {
            return !trace.isEmpty() && trace.at(trace.size() - 1).value == volts;
        };
        QTRY_VERIFY(isAt(10));
        constexpr quint16 enabledAndTripped = 3;
        site.module->poke(Table::Holding, 512, enabledAndTripped);
        QTRY_VERIFY(isAt(0));
    }

    void aModuleThatIsAwayAtTheStartIsRecordedOnceItAnswers()
    {
        RecordedDrive site(true);
        VERIFY_OK(site.record(false));
        QTRY_VERIFY(site.recorder.rows() > 1);
        site.module->setCablePulled(false);
        QTRY_VERIFY(site.file().endsWith(u",10\r\n"));
        const Series series = must(loadRecording(site.world.folder / "r.csv")).series().front();
        QCOMPARE(series.unit, u"V"_s);
        QCOMPARE(series.trace.size(), site.recorder.rows());
    }

    void aFileIsContinuedWhetherOrNotItsModuleWasAway_data()
    {
        QTest::addColumn<bool>("isAway");
        QTest::addColumn<QByteArray>("earlier");
        QTest::newRow("away now") << true << " (V)\r\n2026-01-01T10:00:00.000+08:00,0.000,3\r\n"_ba;
        QTest::newRow("away then") << false << "\r\n2026-01-01T10:00:00.000+08:00,0.000,\r\n"_ba;
    }

    void aFileIsContinuedWhetherOrNotItsModuleWasAway()
    {
        QFETCH(bool, isAway);
        QFETCH(QByteArray, earlier);
        RecordedDrive site(isAway);
        site.world.folder.write("r.csv", "\xEF\xBB\xBFtime,elapsed (s),ao0v.value" + earlier);
        QTRY_VERIFY(isAway
                    || site.drive->snapshot().rangeOf(*site.drive->model()->channel(u"ao0v"_s)));
        VERIFY_OK(site.record(false));
        site.module->setCablePulled(false);
        QTRY_VERIFY(site.file().endsWith(u",10\r\n"));
        VERIFY_HAS(site.file(), "ao0v.value (V)\r\n2026-01-01T10:00:00.000+08:00,0.000,");
    }

    void aScaleInAnotherUnitBeginsANewFile()
    {
        RecordedDrive site(false);
        VERIFY_OK(site.record(true));
        QTRY_VERIFY(site.file().endsWith(u",50\r\n"));
        site.scaleTo(60, u"Hz"_s);
        QTRY_VERIFY(site.file().endsWith(u",60\r\n"));
        site.scaleTo(1500, u"rpm"_s);
        QTRY_VERIFY(site.file("r_2.csv").endsWith(u",1500\r\n"));
        VERIFY_HAS(site.file("r_2.csv"), "ao0v.value (rpm)");
        QVERIFY(site.file().endsWith(u",60\r\n"));
    }

    void aScaleThatChangedWhileStoppedBeginsANewFile()
    {
        RecordedDrive site(false);
        VERIFY_OK(site.record(true));
        QTRY_VERIFY(site.file().endsWith(u",50\r\n"));
        site.recorder.stop();
        const QString before = site.file();
        site.scaleTo(1500, u"rpm"_s);
        VERIFY_OK(site.record(true));
        QTRY_VERIFY(site.file("r_2.csv").endsWith(u",1500\r\n"));
        QCOMPARE(site.file(), before);
    }

    void theWholeRowsOfACutOffRecordingOpen_data()
    {
        QTest::addColumn<QByteArray>("tail");
        const QByteArray halfRow = "2026-12-20T10:00:01.500+08:00,1.500,1";
        QTest::newRow("half a number") << halfRow;
        QTest::newRow("half a time") << halfRow.first(12);
        QTest::newRow("zeros") << QByteArray(4096, '\0');
        QTest::newRow("both") << QByteArray(halfRow + QByteArray(4096, '\0'));
    }

    void theWholeRowsOfACutOffRecordingOpen()
    {
        QFETCH(QByteArray, tail);
        const History whole = must(readRecording(sampleRecording()));
        QVERIFY(whole.notice.isEmpty());
        const auto history = readRecording(sampleRecording() + tail);
        VERIFY_OK(history);
        QCOMPARE(summaryOf(*history), summaryOf(whole));
        VERIFY_HAS(history->notice.toString(), "cut off");
    }

    void aRecordingOfManyColumnsOpens()
    {
        const Scratch folder;
        QList<Signal> columns;
        QStringList cells;
        for (int number = 0; number < 1100; ++number) {
            columns.append({.name = u"M%1: ai0.value"_s.arg(number), .unit = u"V"_s});
            cells.append(QString::number(number));
        }
        RecordingWriter writer(folder / "r.csv", columns, Split::Never, IfExists::Refuse);
        VERIFY_OK(writer.open(QDateTime::currentDateTime()));
        VERIFY_OK(writer.append(QDateTime::currentDateTime(), 0, cells));
        const auto history = loadRecording(folder / "r.csv");
        VERIFY_OK(history);
        QCOMPARE(history->series().back().trace.at(0).value, 1099);
    }

    void aRecordingThatHasOutgrownTheLimitOpensInParts()
    {
        const Scratch folder;
        QByteArray bytes = "time,elapsed (s),ai0.value (V)\r\n";
        for (int row = 0; row < 500; ++row)
            bytes += "2026-12-20T10:00:00.000+08:00," + QByteArray::number(row) + ",1.5\r\n";
        const QString path = folder.write("r.csv", bytes + "2026-12");
        const History history = must(loadRecording(path, {}, {}, 4096));
        QCOMPARE(summaryOf(history), summaryOf(must(readRecording(bytes))));
        VERIFY_HAS(history.notice.toString(), "cut off");
        QVERIFY(must(loadRecording(folder.write("r.csv", bytes), {}, {}, 4096)).notice.isEmpty());
    }

    void aSplitRecordingFollowsAClockThatIsSetBack()
    {
        const Scratch folder;
        const QDateTime ten(QDate(2026, 3, 2), QTime(10, 0));
        RecordingWriter writer(folder / "r.csv", {}, Split::Hourly, IfExists::Refuse);
        VERIFY_OK(writer.open(ten));
        VERIFY_OK(writer.append(ten.addSecs(-1), 0, {}));
        QCOMPARE(writer.path(), folder / "r-2026-03-02-10.csv"); // only a late row
        VERIFY_OK(writer.append(ten.addDays(-1), 1, {}));
        QCOMPARE(writer.path(), folder / "r-2026-03-01-10.csv");
    }

    void aFullDiskIsReportedAndAFileIsNotOverwritten()
    {
        const Scratch folder;
        const QDateTime now = QDateTime::currentDateTimeUtc();
        const auto open = [&, path = folder.write("old.csv", "kept")](IfExists ifExists) {
            return RecordingWriter(path, {}, Split::Never, ifExists).open(now);
        };
        VERIFY_FAILS(open(IfExists::Refuse), BadInput, "exists already");
        VERIFY_FAILS(open(IfExists::Continue), BadInput, "other columns");
        QCOMPARE(contentOf(folder / "old.csv"), "kept"_ba);
#ifdef Q_OS_LINUX
        RecordingWriter full(u"/dev/full"_s, {}, Split::Never, IfExists::Replace);
        VERIFY_FAILS(full.open(now), BadInput, "free space");
#endif
    }

    void aSpikeAndAGapSurviveThinningAndDrawing()
    {
        QRandomGenerator random(4);
        for (int round = 0; round < 20; ++round) {
            Trace trace;
            trace.setCapacity(4096);
            const int spike = random.bounded(40000);
            const int gap = (spike + 1 + random.bounded(30000)) % 40000;
            for (int i = 0; i < 40000; ++i)
                trace.append(i / 10.0, i == spike ? 99
                                       : i == gap ? gapValue
                                                  : random.generateDouble());
            QVERIFY(trace.bytes() < 4096 * 13);
            const std::vector<Dot> dots = trace.envelope(0, 4000, 100);
            QVERIFY(dots.size() <= 310);
            const auto peak = std::ranges::find(dots, 99, &Dot::value);
            QVERIFY(peak != dots.end());
            VERIFY_NEAR(peak->time, spike / 10.0, 80);
            QCOMPARE(
                std::ranges::count_if(dots, [](const Dot &dot) { return std::isnan(dot.value); }),
                1);
        }
    }

    void twoMarkersMeasure()
    {
        Trace trace;
        for (const Dot &dot :
             {Dot{0, 4}, Dot{1, 6}, Dot{2, gapValue}, Dot{3, 2}, Dot{4, 12}, Dot{5, 50}})
            trace.append(dot.time, dot.value);
        const Measurement between = measure(trace, 0, 4);
        QCOMPARE(between.difference.value_or(0), 8);
        QCOMPARE(between.slope.value_or(0), 2);
        const Statistics statistics = between.statistics.value_or(Statistics());
        QCOMPARE((QList{statistics.lowest, statistics.highest, statistics.mean}),
                 (QList<double>{2, 12, 6}));
        QVERIFY(!measure(trace, 0, 2.5).difference);
    }

    void aRecordingIsSplitByTheClockAndContinued()
    {
        const Scratch folder;
        const QList<Signal> columns{{.name = u"ao0.value"_s, .unit = u"mA"_s}};
        const QDateTime start(QDate(2026, 3, 2), QTime(9, 59, 59));
        {
            RecordingWriter writer(folder / "loop.csv", columns, Split::Hourly, IfExists::Refuse);
            VERIFY_OK(writer.open(start));
            VERIFY_OK(writer.append(start, 0, {u"4"_s}));
            VERIFY_OK(writer.append(start.addSecs(1), 1, {u"8"_s}));
            RecordingWriter second(folder / "loop.csv", columns, Split::Hourly, IfExists::Refuse);
            VERIFY_FAILS(second.open(start), Blocked, "Another run");
        }
        QVERIFY(contentOf(folder / "loop-2026-03-02-09.csv").endsWith(",0.000,4\r\n"));
        const char *tenOClock = "loop-2026-03-02-10.csv";
        folder.write(tenOClock,
                     contentOf(folder / tenOClock) + "2026-03-02T10:00:01.000+08:00,1.000,1");
        {
            RecordingWriter writer(folder / "loop.csv", columns, Split::Hourly, IfExists::Refuse);
            VERIFY_OK(writer.open(start.addSecs(61)));
            VERIFY_OK(writer.append(start.addSecs(63), 2, {u"12"_s}));
        }
        const History history = must(loadRecording(folder / tenOClock));
        const Trace &trace = history.series().front().trace;
        QCOMPARE(trace.size(), 3);
        QCOMPARE(trace.at(0).value, 8);
        QVERIFY(std::isnan(trace.at(1).value));
        QCOMPARE(trace.at(2).time, 62);

        RecordingWriter other(folder / "loop.csv", {}, Split::Hourly, IfExists::Replace);
        VERIFY_OK(other.open(start));
        QCOMPARE(other.path(), folder / "loop-2026-03-02-09_2.csv");
    }
};

QTEST_GUILESS_MAIN(RecordingTest)
#include "recording_test.moc"
