#include "meter/scpi_meter.h"
#include "meter/scpi_reply.h"
#include "simulator/virtual_meter.h"
#include "support/rigs.h"

#include <QRandomGenerator>

using namespace dam;
using namespace dam::test;

class MeterTest : public QObject
{
    Q_OBJECT

private slots:
    void eachMeterGetsItsOwnCommands_data()
    {
        QTest::addColumn<QByteArray>("identity");
        QTest::addColumn<QByteArray>("commands");
        const auto add = [](const char *identity, const char *commands) {
            QTest::newRow(identity) << QByteArray(identity) << QByteArray(commands);
        };
        add("Keysight Technologies,34461A,1,A",
            "*RST|*CLS|CONF:CURR:DC 0.02|SYST:ERR?|READ?|SYST:LOC");
        for (const char *identity :
             {"HEWLETT-PACKARD,34401A,0,11", "FLUKE,8845A,1,1", "FLUKE,8846A,1,1"})
            add(identity, "SYST:REM|*RST|*CLS|CONF:CURR:DC 0.02|SYST:ERR?|READ?|SYST:LOC");
        add("KEITHLEY INSTRUMENTS INC.,MODEL 2000,1,A",
            "*RST|:INIT:CONT OFF|:FORM:ELEM READ|*CLS|:CONF:CURR:DC|:SENS:CURR:DC:RANG "
            "0.02|SYST:ERR?|:READ?|:SYST:LOC");
        add("KEITHLEY INSTRUMENTS,MODEL DMM6500,1,1",
            "*LANG?|*RST|*CLS|:SENS:FUNC \"CURR:DC\"|:SENS:CURR:RANG "
            "0.02|SYST:ERR?|:READ?|:TRIG:CONT REST");
        add("Rigol Technologies,DM3058,1,1",
            "*RST|*CLS|:FUNC:CURR:DC|:MEAS:CURR:DC 2|SYST:ERR?|:MEAS:CURR:DC?|SYST:LOC");
        add("Unheard,Of,1,1", "*RST|*CLS|CONF:CURR:DC 0.02|SYST:ERR?|READ?|SYST:LOC");
    }

    void eachMeterGetsItsOwnCommands()
    {
        QFETCH(QByteArray, identity);
        QFETCH(QByteArray, commands);
        SimulatedClock clock;
        const auto simulated = std::make_shared<sim::VirtualMeter>(clock, identity, "\r");
        simulated->answerOnce("+1.20010000E-02", 10s);
        {
            ScpiMeter meter(sim::connectTo(simulated, testPort(), clock), {testPort()}, clock);
            VERIFY_NEAR(must(meter.read(Unit::Milliamp, 20, {})), 12.001, 1e-9);
        }
        QCOMPARE(simulated->commandsHeard().join('|'), "*IDN?|" + commands);
    }

    void readingsInEveryDress()
    {
        for (const char *reply :
             {"+1.2003E-02", "#9000000011+1.2003E-02", "#0+1.2003E-02", "+1.2003E-02 ADC",
              "12.003 mA", "+1.2003E-02ADC,+123.456SECS,+00017RDNG#", "+1.2003E-2, ADC",
              "1.2003e-2,12/21/2026 10:00:00.123"}) {
            const auto reading = parseScpiReading(QString::fromUtf8(reply), Unit::Milliamp);
            QVERIFY2(reading && std::abs(*reading - 12.003) < 1e-9, reply);
        }
    }

    void whatIsNoReading()
    {
        for (const char *reply :
             {"+550,\"Command not allowed in local\"", "-113,Undefined header", "0,\"No error\"",
              "12,003", "+1.2003E-02 VDC", "+1.2E-02 AAC", "+1.2E+02OHM", "+9.99999E+9,>ADC",
              "OVLD", "#", "#9", "nan", "inf", ""})
            QVERIFY2(!parseScpiReading(QString::fromUtf8(reply), Unit::Milliamp), reply);
    }

    void aDamagedReplyIsNeverAnInfiniteReading()
    {
        QRandomGenerator random(7);
        for (int round = 0; round < 3000; ++round) {
            QString reply = u"#211+1.2003E-02ADC,+1.5SECS"_s;
            for (int i = 0; i < 3; ++i)
                reply[random.bounded(int(reply.size()))] = u"#0919E+-., A"[random.bounded(12)];
            QVERIFY(std::isfinite(parseScpiReading(reply, Unit::Milliamp).value_or(0)));
        }
    }

    void serialSettingsAreFoundOrGiven_data()
    {
        QTest::addColumn<QString>("address");
        QTest::addColumn<int>("baud");
        QTest::addColumn<QString>("format");
        QTest::newRow("Keithley 2000, after garbage") << u"COM9"_s << 4800 << u"8N1"_s;
        QTest::newRow("34401A at 7E2") << u"COM9"_s << 9600 << u"7E2"_s;
        QTest::newRow("115200") << u"COM9"_s << 115200 << u"8N1"_s;
        QTest::newRow("given") << u"COM9,600,7O2"_s << 600 << u"7O2"_s;
    }

    void serialSettingsAreFoundOrGiven()
    {
        QFETCH(QString, address);
        QFETCH(int, baud);
        QFETCH(QString, format);
        SimulatedClock clock;
        const auto simulated = std::make_shared<sim::VirtualMeter>(clock, "Two,Fields");
        simulated->listenOnlyAt(SerialSettings::from(baud, format).value());
        ScpiMeter meter(sim::connectTo(simulated, testPort(), clock),
                        must(MeterAddress::parse(address)), clock);
        VERIFY_OK(meter.connect({}));
        QCOMPARE(meter.identity(), u"Two,Fields"_s);
    }

    void addressesAreReadAsValues()
    {
        QCOMPARE(must(MeterAddress::parse(u"meter.example"_s)).endpoint.port(), 5025);
        QCOMPARE(must(MeterAddress::parse(u"C:/ports/meter"_s)).endpoint.name(),
                 u"C:/ports/meter"_s);
        QCOMPARE(must(MeterAddress::parse(u"/dev/ttyUSB7 19200"_s)).serial.value().baud, 19200);
        VERIFY_FAILS(MeterAddress::parse(u"COM9,9600,9X9"_s), BadInput, "its settings");
    }
};

QTEST_GUILESS_MAIN(MeterTest)
#include "meter_test.moc"
