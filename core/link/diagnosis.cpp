#include "link/diagnosis.h"

namespace dam {

namespace {

Text clashRemedy()
{
    return Text::tr("Connect the modules one at a time and give each its own address.");
}

Text otherProtocolHint(const Station &station)
{
    if (station.protocol == Protocol::Tcp) {
        return Text::tr(
            "The connection is open but nothing answers. Check the address; if this is a "
            "transparent serial device server, choose Modbus RTU (--protocol rtu).");
    }
    return Text::tr(
        "The connection is open but nothing answers. Check the address and the server's "
        "serial settings; if it is a gateway or an Ethernet module, choose Modbus TCP "
        "(--protocol tcp).");
}

Text silenceRemedy(const Endpoint &endpoint, const Station &station, const LineHealth &line)
{
    const Counters own = line.byStation.value(station.key());
    if (own.lateReplies > 0)
        return Text::tr("Its replies come too late: raise the timeout.");
    if (own.answers > 0)
        return Text::tr("It answered earlier: check its power and cable.");
    if (line.total.answers > 0)
        return Text::tr("Others on this line answer: check its address, settings and power.");
    if (!endpoint.isSerial())
        return otherProtocolHint(station);
    return Text::tr("Check its power, the DATA+ and DATA- wires, and the address, baud rate and "
                    "parity, or search for it.");
}

} // namespace

QList<Text> diagnose(const LineHealth &line, const Counters &counters)
{
    QList<Text> findings;
    const bool isMostlyGarbled =
        counters.badChecksums >= 3 && counters.badChecksums > counters.answers;
    if (counters.doubledReplies > 0 || isMostlyGarbled) {
        findings.append(Text::sentences(
            {Text::tr("Replies are doubled or garbled: possible address clash."), clashRemedy()}));
    } else if (counters.badChecksums > 0) {
        findings.append(
            Text::tr("Some replies arrive damaged. Check the shield, the ground wire and the "
                     "120 Ω terminators, or lower the baud rate."));
    }
    if (counters.lateReplies > 0) {
        findings.append(Text::tr("Some replies come after the timeout. Raise the timeout."));
    } else if (counters.timeouts > 0 && counters.answers == 0) {
        findings.append(
            Text::tr("Nothing has answered. Check power, wiring, address and line settings."));
    } else if (counters.timeouts > 0) {
        findings.append(
            Text::tr("Some requests got no answer. If the count keeps rising, look for a "
                     "loose wire or a weak power supply."));
    }
    if (counters.strayBytes > 0) {
        findings.append(Text::tr("Stray bytes appear when the line turns around. They are ignored; "
                                 "bias resistors on the line will remove them."));
    }
    if (line.foreignFrames > 0)
        findings.append(otherMasterWarning());
    if (line.brokenStreams > 0) {
        findings.append(Text::tr("Some replies were not Modbus TCP, so the connection was opened "
                                 "again. If this is a transparent server, choose Modbus RTU."));
    }
    if (line.echoes)
        findings.append(Text::tr(
            "The adapter echoes what it sends. The echo is ignored; nothing needs doing."));
    return findings;
}

Error silenceError(const Endpoint &endpoint, const Station &station, const LineHealth &line)
{
    return {Error::NoAnswer, Text::tr("No answer from %1.").arg(station.describe(endpoint)),
            silenceRemedy(endpoint, station, line)};
}

Error garbledError(const Endpoint &endpoint, const Station &station)
{
    return {
        Error::Garbled, Text::tr("The reply from %1 is garbled.").arg(station.describe(endpoint)),
        Text::tr("Check the protocol, the line settings and the wiring. If it persists, this is a "
                 "possible address clash: connect the modules one at a time.")};
}

Error doubledError(const Endpoint &endpoint, const Station &station)
{
    return {Error::Garbled,
            Text::tr("Two replies came from %1: possible address clash.")
                .arg(station.describe(endpoint)),
            clashRemedy()};
}

Text otherMasterWarning()
{
    return Text::tr("Another master, such as a PLC, seems to be talking on this line. Stop or "
                    "disconnect it: two masters garble each other.");
}

} // namespace dam
