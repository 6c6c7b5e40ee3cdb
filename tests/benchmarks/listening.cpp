#include "benchmark.h"

#include "simulator/pty_server.h"
#include "support/program.h"
#include "support/rigs.h"
#include "support/tapped_line.h"

#include <QFile>

#include <unistd.h>

namespace dam::bench {

namespace {

QByteArrayList procFields(const QProcess &program, const char *name)
{
    QFile file(u"/proc/%1/%2"_s.arg(program.processId()).arg(QLatin1StringView(name)));
    return file.open(QIODevice::ReadOnly) ? file.readAll().split(' ') : QByteArrayList();
}

double processorSeconds(const QProcess &program)
{
    const QByteArrayList fields = procFields(program, "stat");
    return (fields.value(13).toDouble() + fields.value(14).toDouble())
           / double(sysconf(_SC_CLK_TCK));
}

double megabytesOf(const QProcess &program)
{
    return procFields(program, "statm").value(1).toDouble() * getpagesize() / 1e6;
}

/// A write and a read for each of eight modules in turn. Every write is a change.
QByteArray dialogueNumber(qint64 number)
{
    const QByteArray address(1, char(1 + number / 2 % 8));
    const QByteArray code = packWords({quint16(2457 + number / 16 % 1600), 0});
    if (number % 2 == 0)
        return withCrc(address + test::hex("10 0160 0002 04") + code)
               + withCrc(address + test::hex("10 0160 0002"));
    return withCrc(address + test::hex("03 0160 0008"))
           + withCrc(address + test::hex("03 10") + code.repeated(4));
}

} // namespace

// The bytes follow each other with no silence at all, which is more than a real line can carry.
void saturatedLine()
{
    using namespace test;
    constexpr auto duration = 10min;
    const SerialSettings settings{115200};
    const auto adapter = std::make_shared<SecondAdapter>();
    const auto terminal = must(sim::PtyServer::start(adapter));
    Program listener(damctlPath(),
                     words("listen --json --baud 115200 --model 3064 --range 4..20mA --port",
                           {terminal->device()}));
    qint64 answered = 0;
    QObject::connect(&listener, &QProcess::readyReadStandardOutput, [&] {
        while (listener.canReadLine())
            answered += listener.readLine().count("\"ao0.value\"");
    });
    QObject::connect(&listener, &QProcess::readyReadStandardError,
                     [&] { listener.readAllStandardError(); });
    runEventsFor(1s);

    qint64 sent = 0;
    qsizetype bytes = 0;
    double memoryEarly = 0;
    const double processorBefore = processorSeconds(listener);
    const TimePoint start = Clock::system().now();
    for (TimePoint now = start; now < start + duration; now = Clock::system().now()) {
        while (start + settings.wireTime(bytes) < now) {
            const QByteArray dialogue = dialogueNumber(sent++);
            adapter->carry(dialogue);
            bytes += dialogue.size();
        }
        if (now < start + 1min)
            memoryEarly = megabytesOf(listener);
        runEventsFor(4ms);
    }
    const double share =
        100 * (processorSeconds(listener) - processorBefore) / Seconds(duration).count();
    runEventsFor(1s);

    report(u"Listening at 115200 baud for ten minutes: requests"_s, double(sent), "");
    report(u"  lost"_s, double(sent - answered), "", sent == answered);
    report(u"  of one core"_s, share, "%", share < 5);
    report(u"  memory after one minute"_s, memoryEarly, "MB");
    report(u"  memory at the end"_s, megabytesOf(listener), "MB",
           megabytesOf(listener) < memoryEarly + 1);
}

} // namespace dam::bench
