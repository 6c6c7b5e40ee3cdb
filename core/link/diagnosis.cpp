#include "link/diagnosis.h"

namespace dam {

namespace {

Text clashRemedy()
{
    return Text::tr("Connect the modules one at a time and give each its own address.");
}

Text telnetFinding()
{
    return Text::tr("The device server speaks telnet or RFC 2217, which alters the bytes. Set it "
                    "to raw TCP, or use its raw port.");
}

Text wrongUnitRemedy()
{
    return Text::tr("Check the gateway's table of addresses, and raise its own timeout for the "
                    "serial side. For an Ethernet module, use the unit id that it answers with.");
}

Text wrongTransactionRemedy()
{
    return Text::tr("Such a reply could belong to any request, so it is not used. Update the "
                    "device's firmware, or set it to transparent mode and choose Modbus RTU.");
}

Text gatewayFinding()
{
    return Text::tr("The gateway answers, but says that the module does not answer it. Check "
                    "the module's address and power, and the gateway's serial settings.");
}

/// Why requests go unanswered, as far as the counts show it.
Text silenceFinding(const LineHealth &line, const Counters &counters)
{
    if (counters.wrongUnits > 0)
        return Text::sentences(
            {Text::tr("Some replies come from another unit id."), wrongUnitRemedy()});
    if (counters.wrongTransactions > 0)
        return Text::sentences(
            {Text::tr("Some replies carry a wrong transaction id."), wrongTransactionRemedy()});
    // While it is silent, only the cause of this silence is of use.
    const auto isStillOfUse = [&](Counters::Symptom symptom) {
        return !counters.isSilent || counters.symptom == symptom;
    };
    if (counters.gatewayFailures > 0 && isStillOfUse(Counters::Symptom::GatewayFailure))
        return gatewayFinding();
    if (counters.lateReplies > 0 && isStillOfUse(Counters::Symptom::LateReply))
        return Text::tr("Some replies come after the timeout. Raise the timeout.");
    if (counters.timeouts == 0 || line.speaksTelnet || line.foreignFrames > 0)
        return {};
    if (counters.answers == 0)
        return Text::tr("Nothing has answered. Check power, wiring, address and line settings.");
    return Text::tr("Some requests got no answer. If the count keeps rising, look for a "
                    "loose wire or a weak power supply.");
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
    if (line.speaksTelnet)
        return telnetFinding();
    if (own.symptom == Counters::Symptom::GatewayFailure)
        return gatewayFinding();
    if (own.symptom == Counters::Symptom::LateReply)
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
    if (line.speaksTelnet) {
        findings.append(telnetFinding());
    } else if (line.foreignFrames > 0) {
        findings.append(otherMasterWarning());
    } else if (counters.doubledReplies > 0 || isMostlyGarbled) {
        findings.append(Text::sentences(
            {Text::tr("Replies are doubled or garbled: possible address clash."), clashRemedy()}));
    } else if (counters.badChecksums > 0) {
        findings.append(
            Text::tr("Some replies arrive damaged. Check the shield, the ground wire and the "
                     "120 Ω terminators, or lower the baud rate."));
    }
    if (const Text silence = silenceFinding(line, counters); !silence.isEmpty())
        findings.append(silence);
    if (counters.strayBytes > 0 && !line.speaksTelnet) {
        findings.append(Text::tr("Stray bytes appear when the line turns around. They are ignored; "
                                 "bias resistors on the line will remove them."));
    }
    if (line.brokenStreams > 0 && !line.speaksTelnet) {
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

Error garbledError(const Endpoint &endpoint, const Station &station, const LineHealth &line)
{
    Text remedy =
        Text::tr("Check the protocol, the line settings and the wiring. If it persists, this is a "
                 "possible address clash: connect the modules one at a time.");
    if (line.speaksTelnet)
        remedy = telnetFinding();
    else if (line.foreignFrames > 0)
        remedy = otherMasterWarning();
    return {Error::Garbled,
            Text::tr("The reply from %1 is garbled.").arg(station.describe(endpoint)), remedy};
}

Error notModbusTcpError(const Endpoint &endpoint, const LineHealth &line)
{
    const Text usual =
        Text::tr("Check the port number. If this is a transparent serial device server, "
                 "choose Modbus RTU (--protocol rtu).");
    return {Error::Garbled,
            Text::tr("The reply from %1 is not Modbus TCP.").arg(endpoint.toString()),
            line.speaksTelnet ? telnetFinding() : usual};
}

Error wrongUnitError(const Endpoint &endpoint, const Station &station, int unit)
{
    return {Error::NoAnswer,
            Text::tr("A request for %1 was answered by unit %2, so the reply is not used.")
                .arg(station.describe(endpoint), unit),
            wrongUnitRemedy()};
}

Error wrongTransactionError(const Endpoint &endpoint, const Station &station)
{
    return {Error::Garbled,
            Text::tr("The reply from %1 carries a wrong transaction id.")
                .arg(station.describe(endpoint)),
            wrongTransactionRemedy()};
}

Error ambiguousReplyError(const Endpoint &endpoint, const Station &station)
{
    return {Error::Garbled,
            Text::tr("Two replies came from %1, and either may be meant for another master.")
                .arg(station.describe(endpoint)),
            otherMasterWarning()};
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

Text unaskedReplyWarning(const Endpoint &endpoint)
{
    return Text::tr("%1 carries traffic that this program did not ask for: another master, such as "
                    "a PLC or a second client, is on the line. Its replies can be taken for ours, "
                    "so stop or disconnect it.")
        .arg(endpoint.toString());
}

} // namespace dam
