#include "simulator/loopback_server.h"
#include "support/program.h"
#include "support/rigs.h"

#include <QRegularExpression>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>
#endif

using namespace dam;
using namespace dam::test;

namespace {

/// A DAM-E3062 and a DAM-3064 on loopback ports.
struct TwoHosts
{
    QStringList atDrive() const { return {u"--host"_s, driveHost.toString()}; }
    QStringList atValves() const { return {u"--host"_s, valvesHost.toString()}; }

    Endpoint serve(const std::shared_ptr<sim::VirtualModule> &module)
    {
        return must(loopback.listen(std::make_shared<sim::ModbusServer>(
            Clock::system(), module, sim::ModbusServer::Habits())));
    }

    Scratch folder;
    std::shared_ptr<sim::DamE3062> drive = std::make_shared<sim::DamE3062>(Clock::system());
    std::shared_ptr<sim::Dam3064> valves = std::make_shared<sim::Dam3064>(Clock::system());
    sim::LoopbackServer loopback;
    Endpoint driveHost = serve(drive);
    Endpoint valvesHost = serve(valves);
};

QJsonObject lineWith(const QString &name, const Endpoint &host)
{
    return {{u"host"_s, host.toString()},
            {u"modules"_s, QJsonArray{QJsonObject{{u"name"_s, name}}}}};
}

#ifdef Q_OS_LINUX

/// Runs a line of the shell, in which "$@" is damctl with these arguments.
std::unique_ptr<Program> startInShell(const QString &script, const QStringList &arguments)
{
    return std::make_unique<Program>(u"sh"_s, QStringList{u"-c"_s, script, u"sh"_s, damctlPath()}
                                                  + arguments);
}

/// A terminal or a pipe that takes nothing until it is told to.
class StalledOutput
{
public:
    StalledOutput(bool isTerminal, const Scratch &folder)
        : m_isTerminal(isTerminal)
        , m_path(folder / "pipe")
    {
        if (isTerminal)
            pauseTerminal();
        else
            fillPipe();
    }
    ~StalledOutput()
    {
        ::close(m_writer);
        ::close(m_reader);
    }
    Q_DISABLE_COPY_MOVE(StalledOutput)

    std::unique_ptr<Program> start(const QStringList &arguments) const
    {
        return startInShell(u"exec \"$@\" >'%1' 2>&1"_s.arg(m_path), arguments);
    }

    /// All that has come so far.
    QString read()
    {
        if (m_isTerminal)
            tcflow(m_writer, TCOON);
        std::array<char, 4096> buffer{};
        for (ssize_t size = 0; (size = ::read(m_reader, buffer.data(), buffer.size())) > 0;)
            m_bytes.append(buffer.data(), size);
        return QString::fromUtf8(m_bytes);
    }

private:
    void pauseTerminal()
    {
        m_reader = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
        if (unlockpt(m_reader) != 0)
            qFatal("There is no pseudo-terminal.");
        m_path = QFile::decodeName(ptsname(m_reader));
        m_writer = ::open(ptsname(m_reader), O_WRONLY | O_NOCTTY | O_CLOEXEC);
        tcflow(m_writer, TCOOFF);
    }

    void fillPipe()
    {
        const QByteArray name = QFile::encodeName(m_path);
        mkfifo(name.constData(), S_IRWXU);
        m_reader = ::open(name.constData(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
        m_writer = ::open(name.constData(), O_WRONLY | O_NONBLOCK | O_CLOEXEC);
        while (::write(m_writer, " ", 1) == 1) {}
    }

    bool m_isTerminal;
    QString m_path;
    int m_reader = -1;
    int m_writer = -1;
    QByteArray m_bytes;
};

void addStalledOutputs()
{
    QTest::addColumn<bool>("isTerminal");
    QTest::newRow("paused terminal") << true;
    QTest::newRow("full pipe") << false;
}

/// With standard output to a file that may not grow.
Outcome damctlWithFullOutput(const Scratch &folder, const QStringList &arguments)
{
    // The limit leaves room for the other files that the command writes.
    const QString full = folder.write("full.txt", QByteArray(1 << 20, ' '));
    return startInShell(u"ulimit -f 512; exec \"$@\" >>'%1'"_s.arg(full), arguments)->finish();
}

#endif

} // namespace

/// What damctl does about its terminal. Stalled and full outputs are made with Linux's means.
class ConsoleTest : public QObject
{
    Q_OBJECT

private slots:
    void controlCharactersInNamesDoNotReachTheTerminal()
    {
        const TwoHosts site;
        const QString name = u"A\x1b[2J\x9b\r\nB"_s;
        const QJsonArray lines{lineWith(name, site.valvesHost), lineWith(u"C"_s, site.driveHost)};
        const QJsonObject file{{u"format"_s, 1}, {u"kind"_s, u"plant"_s}, {u"lines"_s, lines}};
        const QString plant = site.folder.write("line.damplant", QJsonDocument(file).toJson());
        const QRegularExpression control(u"[\\x{1b}\\x{9b}]|\\r(?!\\n)|\\nB"_s);
        const Outcome text = damctl("watch --count 1 --plant", {plant});
        VERIFY_HAS(text.out, "[2J");
        QVERIFY(!(text.out + text.err).contains(control));
        const Outcome asJson = damctl("watch --count 1 --json --plant", {plant});
        QVERIFY(!asJson.out.contains(control));
        QVERIFY(asJson.object().contains(name + u"/ao0.value"_s));
    }

#ifdef Q_OS_LINUX
    void aSequenceGoesOnBesideAStalledOutput_data()
    {
        addStalledOutputs();
    }

    void aSequenceGoesOnBesideAStalledOutput()
    {
        QFETCH(bool, isTerminal);
        const TwoHosts site;
        StalledOutput output(isTerminal, site.folder);
        const QString table = site.folder.write("steps.csv", "time,value\n0,-10\n0.2,10\n600,0\n");
        const auto play = output.start(words("play ao0.value", {table}) + site.atValves());
        QTRY_COMPARE_WITH_TIMEOUT(site.valves->peek(Table::Holding, 352), 4095, 15000);

        play->askToEnd(EndRequest::CtrlC);
        QTRY_COMPARE(site.valves->peek(Table::Holding, 352), 2048);
        QCOMPARE(play->finish().status, 130);
    }

    void aWatchGoesOnBesideAStalledOutputAndLosesNothing_data()
    {
        addStalledOutputs();
    }

    void aWatchGoesOnBesideAStalledOutputAndLosesNothing()
    {
        QFETCH(bool, isTerminal);
        const TwoHosts site;
        StalledOutput output(isTerminal, site.folder);
        const QString file = site.folder / "rows.csv";
        const auto watch = output.start(
            words("watch ao0v.readback --feed --json --interval 10 --count 20 --csv", {file})
            + site.atDrive());
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(file) && contentOf(file).count('\n') == 21, 15000);
        QTRY_COMPARE(output.read().count(u"\"ao0v.readback\""), 20);
        QCOMPARE(watch->finish().status, 0);
    }

    void aFullOutputIsAnError()
    {
        const TwoHosts site;
        for (const char *line : {"get --demo", "--help", "watch --demo", "listen --demo"}) {
            const Outcome outcome = damctlWithFullOutput(site.folder, words(line));
            QCOMPARE(outcome.status, 3);
            VERIFY_HAS(outcome.err, "Standard output cannot be written: File too large");
        }
    }

    void aRecordingOutlastsAFullOutput()
    {
        const TwoHosts site;
        const QString file = site.folder / "rows.csv";
        const Outcome outcome = damctlWithFullOutput(
            site.folder, words("watch --demo --count 5 --interval 50 --csv", {file}));
        QCOMPARE(outcome.status, 3);
        QCOMPARE(contentOf(file).count('\n'), 6);
    }

    void aReaderThatLeavesIsNoError()
    {
        for (const char *line : {"watch --demo --interval 50", "listen --demo"}) {
            const Outcome outcome =
                startInShell(u"{ \"$@\"; echo status $? >&2; } | head -1"_s, words(line))->finish();
            QCOMPARE(outcome.out.count(u'\n'), 1);
            VERIFY_HAS(outcome.err, "status 0");
        }
    }
#endif
};

QTEST_GUILESS_MAIN(ConsoleTest)
#include "console_test.moc"
