#include "link/serial_transport.h"
#include "listen/tap.h"
#include "support/rigs.h"

#include <QProcess>

#include <cstdarg>
#include <fcntl.h>
#include <linux/serial.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <termios.h>
#include <unistd.h>

using namespace dam;
using namespace dam::test;

namespace {

/// What a pseudo-terminal lacks of a serial port: the RTS wire, and its driver's settings.
struct Uart
{
    bool handle(unsigned long request, void *argument)
    {
        switch (request) {
        case TIOCMBIS:
        case TIOCMBIC:
            if ((*static_cast<int *>(argument) & TIOCM_RTS) != 0)
                rts += request == TIOCMBIS ? u'H' : u'L';
            return true;
        case TIOCGRS485:
            *static_cast<serial_rs485 *>(argument) = rs485;
            return true;
        case TIOCSRS485:
            rs485 = *static_cast<serial_rs485 *>(argument);
            return true;
        case TIOCGSERIAL:
            *static_cast<serial_struct *>(argument) = driver;
            return true;
        case TIOCSSERIAL:
            driver = *static_cast<serial_struct *>(argument);
            return true;
        default:
            opens += int(request == TIOCEXCL);
            return false;
        }
    }

    QString rts;
    serial_rs485 rs485{};
    serial_struct driver{};
    int opens = 0;
};

Uart uart;

/// A pseudo-terminal with the kernel's defaults, echo among them. The test is the PLC.
class FreshPort
{
public:
    FreshPort()
    {
        std::array<char, 64> name{};
        if (grantpt(m_plc) != 0 || unlockpt(m_plc) != 0
            || ptsname_r(m_plc, name.data(), name.size()) != 0)
            qFatal("There is no pseudo-terminal.");
        m_device = QString::fromUtf8(name.data());
        m_keeper = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    }
    ~FreshPort()
    {
        ::close(m_keeper);
        ::close(m_plc);
    }
    Q_DISABLE_COPY_MOVE(FreshPort)

    Endpoint endpoint() const { return Endpoint::serial(m_device); }

    bool echoes() const
    {
        termios attributes{};
        tcgetattr(m_plc, &attributes);
        return (attributes.c_lflag & ECHO) != 0;
    }

    bool hasReceivedBytes() const
    {
        pollfd watched{m_plc, POLLIN, 0};
        return poll(&watched, 1, 0) > 0;
    }

private:
    int m_plc = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    int m_keeper = -1;
    QString m_device;
};

/// No read waits for a deadline of this clock, since each is over.
struct PastClock final : Clock
{
    TimePoint now() const override { return system().now() - lag; }
    bool sleepUntil(TimePoint /*time*/, const std::stop_token & /*stop*/) override { return true; }

    Duration lag = 1h;
};

std::function<void()> whenQtTakesThePort = [] {};

struct Adapter
{
    Result<QByteArray> overhear(const LineOptions &options = {})
    {
        return master.overhear({.line = options}, Clock::system().now(), {});
    }
    Result<Reply> poll(const LineOptions &options = {})
    {
        return master.attempt({.timeout = 1ms, .line = options},
                              Request::read({Table::Holding, 128, 1}), {});
    }

    FreshPort port;
    LinkContext context;
    Master master{port.endpoint(), std::make_unique<SerialTransport>(port.endpoint().name()),
                  context};
};

} // namespace

// This takes the place of the C library's, for Qt too.
extern "C" int standInForIoctl(int descriptor, unsigned long request, ...) noexcept
    __asm__("ioctl");

int standInForIoctl(int descriptor, unsigned long request, ...) noexcept
{
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    if (request == TIOCEXCL)
        whenQtTakesThePort();
    if (uart.handle(request, argument))
        return 0;
    return int(syscall(SYS_ioctl, descriptor, request, argument));
}

/// What a serial port does on the wire by itself, on Linux.
class SilenceTest : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        uart = {};
        whenQtTakesThePort = [] {};
    }

    void aPortEchoesNeitherWhileItOpensNorAfterItCloses()
    {
        Adapter adapter;
        QVERIFY(adapter.port.echoes());
        bool echoedWhileOpening = true;
        whenQtTakesThePort = [&] { echoedWhileOpening = adapter.port.echoes(); };
        VERIFY_OK(adapter.overhear());
        QVERIFY(!echoedWhileOpening);
        adapter.master.close();
        QVERIFY(!adapter.port.echoes());
    }

    void rtsIsLowWhileListeningUnlessTheUserSaysOtherwise()
    {
        VERIFY_OK(Adapter().overhear());
        QVERIFY2(uart.rts.startsWith(u'L') && !uart.rts.contains(u'H'), qPrintable(uart.rts));
        VERIFY_OK(Adapter().overhear({.rts = Rts::High}));
        QVERIFY(uart.rts.endsWith(u'H'));
    }

    void rtsFallsWhenAPolledLineBeginsToListen()
    {
        Adapter adapter;
        std::ignore = adapter.poll();
        QVERIFY(uart.rts.endsWith(u'H'));
        VERIFY_OK(adapter.overhear());
        QVERIFY(uart.rts.endsWith(u'L'));
        QCOMPARE(uart.opens, 1);
    }

    void aQuietLineIsNotOpenedAgain()
    {
        const FreshPort port;
        PastClock clock;
        LinkContext context{clock};
        Master master(port.endpoint(), std::make_unique<SerialTransport>(port.endpoint().name()),
                      context);
        Tap tap(port.endpoint(), {.expected = Station()});
        for (int minute = 0; minute < 4; ++minute) {
            tap.step(master, {});
            clock.lag -= 1min;
        }
        QCOMPARE(uart.opens, 1);
    }

    void aStationThatListensOpensNoPortToSend()
    {
        Adapter adapter;
        VERIFY_FAILS(adapter.poll({.listens = true}), Blocked, "set to listen");
        QCOMPARE(uart.opens, 0);
    }

    void aListeningPortIsSilentUnderANameThatComesLater()
    {
        const Scratch folder;
        const FreshPort port;
        LinePool lines;
        const auto listening = lines.line(Endpoint::serial(folder / "by-id"));
        const auto polled = lines.line(port.endpoint());
        listening->setListening(true);
        QVERIFY(QFile::link(port.endpoint().name(), folder / "by-id"));

        VERIFY_FAILS(polled->transact({}, Request::read({Table::Holding, 128, 1})), Blocked,
                     "set to listen");
        VERIFY_FAILS(lines.transportTo(port.endpoint())->open(1s, {}), Blocked, "set to listen");
        QVERIFY(!port.hasReceivedBytes());
    }

    void aBoardsOwnRs485FlagsAreKept()
    {
        constexpr quint32 boards = SER_RS485_RTS_AFTER_SEND | SER_RS485_TERMINATE_BUS;
        uart.rs485.flags = boards;
        Adapter adapter;
        std::ignore = adapter.poll({.rts = Rts::Toggle});
        QCOMPARE(uart.rs485.flags, boards | SER_RS485_ENABLED);
        adapter.master.close();
        QCOMPARE(uart.rs485.flags, boards);
    }

    void lowLatencyIsAskedForAndGivenBack()
    {
        Adapter adapter;
        std::ignore = adapter.poll();
        QVERIFY((uart.driver.flags & ASYNC_LOW_LATENCY) != 0);
        adapter.master.close();
        QCOMPARE(uart.driver.flags, 0);
    }

    void aPortOfTheSameNameInAContainerIsAnotherPort()
    {
        Adapter adapter;
        const FreshPort theirs;
        const QString script = u"mount --bind %1 %2 && exec 3<%2 && echo open && exec cat"_s.arg(
            theirs.endpoint().name(), adapter.port.endpoint().name());
        QProcess container;
        container.start(u"unshare"_s,
                        {u"--map-root-user"_s, u"--mount"_s, u"sh"_s, u"-c"_s, script});
        if (!container.waitForReadyRead())
            QSKIP("This system lets the test make no mount namespace.");
        const Result<QByteArray> opened = adapter.overhear();
        container.closeWriteChannel();
        QVERIFY(container.waitForFinished());
        VERIFY_OK(opened);
    }
};

QTEST_GUILESS_MAIN(SilenceTest)
#include "silence_test.moc"
