#include "simulator/loopback_server.h"
#include "simulator/pty_server.h"
#include "support/program.h"
#include "support/rigs.h"
#include "support/tapped_line.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

using namespace dam;
using namespace dam::test;

/// Our client against pymodbus, and our simulator against mbpoll, which is built on libmodbus.
class PeersTest : public QObject
{
    Q_OBJECT

private slots:
    void ourClientAgainstPymodbus_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<QString>("carrier");
        for (const QString &pair : words("rtu/pty ascii/pty tcp/tcp rtu/tcp ascii/tcp"))
            QTest::newRow(qPrintable(pair)) << pair.section(u'/', 0, 0) << pair.section(u'/', 1);
    }

    void ourClientAgainstPymodbus()
    {
        QFETCH(QString, protocol);
        QFETCH(QString, carrier);
        Program server(u"/usr/bin/python3"_s,
                       {testFile("interop/modbus_server.py"), protocol, carrier});
        const QString place = server.nextLine();
        QVERIFY2(!place.isEmpty(), server.readAllStandardError().constData());
        LinePool lines;
        const auto line = lines.line(carrier == u"pty" ? Endpoint::serial(place)
                                                       : must(Endpoint::parseHost(place)));
        const Station station{.protocol =
                                  valueNamed(protocolNames, protocol).value_or(Protocol::Rtu),
                              .address = 17,
                              .serial = {115200},
                              .timeout = 5s};
        const auto read = [&](Table table, int address, int count) {
            return must(line->transact(station, Request::read({table, address, count}))).values;
        };

        QCOMPARE(read(Table::Coil, 3, 10), (Words{1, 0, 1, 0, 1, 0, 1, 0, 1, 0}));
        QCOMPARE(read(Table::DiscreteInput, 0, 3), (Words{0, 1, 0}));
        QCOMPARE(read(Table::Input, 256, 2), (Words{256, 257}));
        QCOMPARE(read(Table::Holding, 0, 125).last(), 124);
        VERIFY_OK(line->transact(station, Request::writeSingle(Table::Coil, 0, 1)));
        VERIFY_OK(line->transact(station,
                                 Request::write({Table::Coil, 1, 9}, {0, 1, 1, 0, 0, 0, 0, 1, 0})));
        QCOMPARE(read(Table::Coil, 0, 10), (Words{1, 0, 1, 1, 0, 0, 0, 0, 1, 0}));
        VERIFY_OK(line->transact(station, Request::writeSingle(Table::Holding, 5, 0xABCD)));
        VERIFY_OK(
            line->transact(station, Request::write({Table::Holding, 6, 2}, {0x0D0A, 0x3A00})));
        QCOMPARE(read(Table::Holding, 5, 3), (Words{0xABCD, 0x0D0A, 0x3A00}));
        VERIFY_FAILS(line->transact(station, Request::read({Table::Holding, 299, 5})), Refused,
                     "Exception 02");
        QVERIFY(
            !must(identify(*line, station.withoutRetries(), Catalogue(), &modelNamed("3064"), {}))
                 .model);
    }

    void mbpollAgainstOurSerialSimulator()
    {
        const auto module = std::make_shared<sim::Dam3064>(Clock::system());
        const auto terminal = must(sim::PtyServer::start(busWith(Clock::system(), {module})));
        const auto mbpoll = [&](const char *options, const char *values = "") {
            return Program(u"mbpoll"_s, words("-m rtu -P none -0 -1")
                                            + words(options, {terminal->device()}) + words(values))
                .finish();
        };
        VERIFY_HAS(mbpoll("-b 9600 -t 4:hex -r 128").out, "0x3064");
        QCOMPARE(mbpoll("-b 9600 -t 4 -r 352", "3071 0").status, 0);
        VERIFY_NEAR(module->output(0).value, 4.998, 0.001);
        QCOMPARE(mbpoll("-b 9600 -t 0 -r 129", "1").status, 0);
        QCOMPARE(module->peek(Table::Coil, 129), 1);
        VERIFY_HAS(mbpoll("-b 9600 -t 4 -r 272 -c 5").err, "Illegal data address");
        VERIFY_HAS(mbpoll("-b 19200 -o 0.2 -t 4 -r 128").err, "timed out");
    }

    void mbpollAgainstOurEthernetSimulator()
    {
        const auto module = std::make_shared<sim::DamE3062>(Clock::system());
        sim::LoopbackServer loopback;
        const QString port =
            QString::number(must(loopback.listen(std::make_shared<sim::ModbusServer>(
                                     Clock::system(), module, sim::ModbusServer::Habits())))
                                .port());
        QCOMPARE(Program(u"mbpoll"_s,
                         words("-m tcp -0 -1 -t 4 -r 1073 -p", {port, u"127.0.0.1"_s, u"4095"_s}))
                     .finish()
                     .status,
                 0);
        VERIFY_NEAR(module->output(1).value, 10, 1e-9);
        VERIFY_HAS(
            Program(u"mbpoll"_s, words("-m tcp -0 -1 -t 4:hex -r 512 -p", {port, u"127.0.0.1"_s}))
                .finish()
                .out,
            "0x8000");
    }

    void otherMastersAreOverheard_data()
    {
        QTest::addColumn<QString>("master");
        for (const QString &master : words("mbpoll libmodbus rtu ascii"))
            QTest::newRow(qPrintable(master)) << master;
    }

    void otherMastersAreOverheard()
    {
        QFETCH(QString, master);
        const Station station{.protocol = master == u"ascii" ? Protocol::Ascii : Protocol::Rtu};
        const auto module = std::make_shared<sim::Dam3064>(Clock::system(), station);
        module->poke(Table::Holding, 272, 0x0C);
        const auto adapter = std::make_shared<SecondAdapter>();
        const auto ours = must(sim::PtyServer::start(adapter));
        const auto theirs =
            must(sim::PtyServer::start(adapter->tap(busWith(Clock::system(), {module}))));

        // Broadcasts until one is printed, which shows that the port is open.
        Program listener(damctlPath(), words("listen --json --port", {ours->device()}));
        const QByteArray broadcast =
            *station.framing().encode(0, 0, Request::writeSingle(Table::Holding, 9, 9));
        QTRY_VERIFY((adapter->carry(broadcast), listener.canReadLine()));

        if (master == u"mbpoll") {
            for (const char *job : {"-r 128 -c 6 %1", "-r 272 -c 4 %1", "-r 352 %1 3276",
                                    "-r 352 %1 3685 0", "-t 0 -r 129 %1 1", "-r 449 %1"})
                Program(u"mbpoll"_s, words("-m rtu -b 9600 -P none -0 -1")
                                         + words(job).replaceInStrings(u"%1"_s, theirs->device()))
                    .finish();
        } else {
            const Outcome run =
                Program(u"/usr/bin/python3"_s,
                        {testFile("interop/modbus_masters.py"), master, theirs->device()})
                    .finish();
            QVERIFY2(run.status == 0, qUtf8Printable(run.err));
        }
        QJsonArray lines;
        while (lines.size() < 6) {
            const QJsonObject line = Outcome{.out = listener.nextLine()}.object();
            QVERIFY(!line.isEmpty());
            if (line[u"address"] == 1)
                lines.append(line);
        }
        listener.askToEnd(EndRequest::CtrlC);
        const Outcome ended = listener.finish();

        QCOMPARE(lines.at(0)[u"request"].toString(), u"03 00 80 00 06"_s);
        QCOMPARE(lines.at(1)[u"values"][u"ao0.range"].toString(), u"4..20mA"_s);
        VERIFY_NEAR(lines.at(2)[u"values"][u"ao0.value"].toDouble(), 12, 0.01);
        VERIFY_NEAR(lines.at(3)[u"values"][u"ao0.value"].toDouble(), 16, 0.01);
        QCOMPARE(lines.at(4)[u"values"][u"ao1.emergency_enabled"].toBool(), true);
        QCOMPARE(lines.at(5)[u"reply"].toString(), u"83 02"_s);
        VERIFY_HAS(ended.err, "AO0: 12.0 → 16.0 mA");
        VERIFY_HAS(ended.err, "off by one");
        QCOMPARE(ended.status, 0);
        QCOMPARE(adapter->bytesSent(), 0);
    }

    void aPortThatAnotherProgramHasIsRefused()
    {
        const auto bus =
            busWith(Clock::system(), {std::make_shared<sim::Dam3064>(Clock::system())});
        const auto terminal = must(sim::PtyServer::start(bus));
        const QStringList port{terminal->device()};
        auto mbpoll =
            std::make_unique<Program>(u"mbpoll"_s, words("-m rtu -b 9600 -P none -0 -r 128", port));
        QTRY_VERIFY(bus->requestCount() > 0);
        const Outcome refused = damctl("get --port", port);
        QCOMPARE(refused.status, 3);
        VERIFY_HAS(refused.err, "Another program is using");
        VERIFY_HAS(refused.err, "mbpoll");
        mbpoll.reset();
        QCOMPARE(damctl("get --port", port).status, 0);
    }

    // As pymodbus does. Whoever holds such a lock need not be a process that we can see.
    void aLockOnThePortIsHeeded()
    {
        const auto terminal = must(sim::PtyServer::start(busWith(Clock::system(), {})));
        const int holder = ::open(qPrintable(terminal->device()), O_RDWR | O_NOCTTY | O_CLOEXEC);
        QCOMPARE(flock(holder, LOCK_EX), 0);
        const Outcome refused = damctl("get --port", {terminal->device()});
        ::close(holder);
        VERIFY_HAS(refused.err, "Another program is using");
    }

    void theTimeoutCoversASlowConnection()
    {
        Program server(u"/usr/bin/python3"_s,
                       {testFile("interop/modbus_server.py"), u"tcp"_s, u"slow-tcp"_s});
        const Outcome slow =
            damctl("raw 03 0005 0001 --address 17 --retries 0 --timeout 10000 --host",
                   {server.nextLine()});
        QCOMPARE(slow.out.trimmed(), u"03 02 00 05"_s);
    }
};

QTEST_GUILESS_MAIN(PeersTest)
#include "peers_test.moc"
