#include "meter/scpi_meter.h"

#include "meter/scpi_reply.h"

#include <QRegularExpression>

namespace dam {

namespace {

constexpr Duration identityTimeout = 1500ms;
constexpr qsizetype longestLine = 1024;
// Meters say 9.9E37 for an overload, or 1E+9, or the like. None reads this far beyond its range.
constexpr double overloadFactor = 10;

QList<MeterLink> linksFor(const MeterAddress &address)
{
    if (!address.endpoint.isSerial())
        return {MeterLink()};
    if (!address.serial)
        return meterLinks();
    QList<MeterLink> links;
    for (MeterLink link : meterLinks()) {
        link.serial = *address.serial;
        if (!links.contains(link))
            links.append(link);
    }
    return links;
}

} // namespace

ScpiMeter::ScpiMeter(std::unique_ptr<Transport> transport, const MeterAddress &address,
                     Clock &clock, Duration timeout)
    : m_transport(std::move(transport))
    , m_endpoint(address.endpoint)
    , m_links(linksFor(address))
    , m_clock(clock)
    , m_timeout(timeout)
{
}

ScpiMeter::~ScpiMeter()
{
    if (m_isOpen && !m_identity.isEmpty())
        std::ignore = send(profile().release);
    m_transport->close();
}

Result<> ScpiMeter::connect(const std::stop_token &stop)
{
    m_transport->close();
    m_received.clear();
    m_function.reset();
    const auto opened = m_transport->open({}, stop);
    m_isOpen = bool(opened);
    const auto identity = opened ? findIdentity(stop) : opened.error();
    if (!identity)
        return identity.error();
    if (!m_identity.isEmpty() && *identity != m_identity)
        return Error{Error::WrongModule, Text::tr("Another meter answers now: %1.").arg(*identity),
                     Text::tr("Connect the first one again, or start a new run.")};
    m_identity = *identity;
    auto ready = setUp(stop);
    m_isInStep = bool(ready);
    return ready;
}

Result<QString> ScpiMeter::findIdentity(const std::stop_token &stop)
{
    // Once the meter is known, so are its settings.
    const bool isSearching = m_identity.isEmpty() && m_endpoint.isSerial();
    bool hasSentGarbage = false;
    for (const MeterLink &link : m_identity.isEmpty() ? m_links : QList{m_link}) {
        m_link = link;
        const auto configured = m_transport->configure(link.serial);
        if (configured.failedWith(Error::BadInput) && m_links.size() > 1)
            continue;
        if (!configured)
            return configured.error();
        if (const auto cleared = hasSentGarbage ? clearInput() : Result<>(); !cleared)
            return cleared.error();
        hasSentGarbage = true;
        if (const auto sent = send(link.greeting + QStringList{u"*IDN?"_s}); !sent)
            return sent.error();

        // A late reading, or an error text, may come first.
        const TimePoint deadline = m_clock.now() + (isSearching ? identityTimeout : m_timeout);
        auto line = readLine(deadline, stop, {});
        while (line && !isScpiIdentity(*line))
            line = readLine(deadline, stop, {});
        if (!line.failedWith(Error::NoAnswer))
            return line;
    }
    Text remedy =
        Text::tr("Check its cable and port, and that its remote interface is on and set to SCPI.");
    if (m_endpoint.isSerial())
        remedy = Text::sentences(
            {remedy, Text::tr("Its serial settings can follow the port, as in COM4,9600,7E2.")});
    return Error{Error::NoAnswer, Text::tr("No meter answers at %1.").arg(m_endpoint.toString()),
                 remedy};
}

// What was sent at another baud rate waits in the meter as garbage. Ctrl-C clears it in some
// meters, and the end of a line in all.
Result<> ScpiMeter::clearInput()
{
    constexpr auto clearingTime = 100ms;
    if (auto sent = send({u"\x03"_s}); !sent)
        return sent;
    m_clock.sleepUntil(m_clock.now() + clearingTime, {});
    m_received.clear();
    return statusOf(m_transport->read(m_clock.now()));
}

Result<> ScpiMeter::setUp(const std::stop_token &stop)
{
    if (!profile().checkQuery.isEmpty()) {
        const auto reply = ask(profile().checkQuery, m_timeout, stop);
        if (!reply)
            return reply.error();
        if (*reply != profile().checkReply)
            return Error{Error::Garbled, Text::tr("The meter is set to “%1”.").arg(*reply),
                         Text::tr("Set it to %1 on its front panel.").arg(profile().checkReply)};
    }
    return send(profile().setUp);
}

// A meter that refuses a function says nothing, and goes on measuring the last one.
Result<> ScpiMeter::configure(Unit unit, double largest, const std::stop_token &stop,
                              const std::function<void()> &whileWaiting)
{
    constexpr auto queueTimeout = 3s;
    const QStringList commands = profile().commandsFor(unit, largest);
    if (auto sent = send(commands); !sent || !m_hasErrorQueue)
        return sent;

    const auto entry = ask(u"SYST:ERR?"_s, queueTimeout, stop, whileWaiting);
    if (entry.failedWith(Error::NoAnswer)) {
        m_hasErrorQueue = false;
        return {};
    }
    if (!entry || entry->section(u',', 0, 0).toInt() == 0)
        return statusOf(entry);
    return Error{
        Error::Garbled,
        Text::tr("The meter refused “%1”: %2").arg(commands.join(u"; "), entry->left(80)),
        Text::tr("Check that it has this function and range, and which jacks are selected.")};
}

Result<double> ScpiMeter::read(Unit unit, double largest, const std::stop_token &stop,
                               const std::function<void()> &whileWaiting)
{
    if (!m_isInStep) {
        if (const auto connected = connect(stop); !connected)
            return connected.error();
    }
    m_isInStep = false;
    if (std::exchange(m_function, std::pair(unit, largest)) != std::pair(unit, largest)) {
        if (const auto configured = configure(unit, largest, stop, whileWaiting); !configured)
            return configured.error();
    }
    const auto reply = ask(profile().query.value(unit), m_timeout, stop, whileWaiting);
    auto reading = reply ? parseReading(*reply, unit, largest) : reply.error();
    m_isInStep = bool(reading);
    return reading;
}

Result<double> ScpiMeter::parseReading(const QString &reply, Unit unit, double largest) const
{
    const std::optional<double> value = parseScpiReading(reply, unit);
    if (!value) {
        return Error{Error::Garbled,
                     Text::tr("The meter at %1 answered “%2”, which is not a reading.")
                         .arg(m_endpoint.toString(), reply.left(80)),
                     Text::tr("Check that it is in remote mode, and look at its error queue.")};
    }
    if (std::abs(*value) >= overloadFactor * largest)
        return Error{Error::Garbled,
                     Text::tr("The meter reports an overload: “%1” is far beyond the range.")
                         .arg(reply.left(80)),
                     Text::tr("Check the leads, the input jacks and the meter's range.")};
    return *value;
}

Result<> ScpiMeter::send(const QStringList &commands)
{
    for (const QString &command : commands) {
        if (auto written = m_transport->write(command.toLatin1() + m_link.lineEnd); !written) {
            m_isOpen = false;
            return written;
        }
    }
    return {};
}

Result<QString> ScpiMeter::ask(const QString &query, Duration timeout, const std::stop_token &stop,
                               const std::function<void()> &whileWaiting)
{
    // Whatever came unasked is no answer to this.
    if (const auto stale = m_transport->read(m_clock.now()); !stale)
        return stale.error();
    m_received.clear();
    if (const auto sent = send({query}); !sent)
        return sent.error();
    return readLine(m_clock.now() + timeout, stop, whileWaiting);
}

Result<QString> ScpiMeter::readLine(TimePoint deadline, const std::stop_token &stop,
                                    const std::function<void()> &whileWaiting)
{
    while (m_clock.now() < deadline) {
        // Some meters end a reply with a bare CR.
        if (const qsizetype end = m_received.replace('\r', '\n').indexOf('\n'); end >= 0) {
            const QString line = QString::fromLatin1(m_received.first(end)).trimmed();
            m_received.remove(0, end + 1);
            if (!line.isEmpty())
                return line;
            continue;
        }
        if (stop.stop_requested())
            return Error::cancelled();
        const auto bytes = m_transport->read(std::min(deadline, m_clock.now() + 200ms));
        if (!bytes)
            return bytes.error();
        m_received = (m_received + *bytes).right(longestLine);
        if (bytes->isEmpty() && whileWaiting)
            whileWaiting();
    }
    return Error{Error::NoAnswer,
                 Text::tr("The meter at %1 did not answer in time.").arg(m_endpoint.toString()),
                 Text::tr("Check its cable, and that it is not waiting for a trigger.")};
}

Result<> checkSerialNumber(const QString &identity, const QString &serialNumber)
{
    static const QRegularExpression dressing(uR"(^(S/?N\W*)?0*|\W)"_s);
    const QString told = identity.section(u',', 2, 2).trimmed();
    const QString own = told.toUpper().remove(dressing);
    const QString saved = serialNumber.trimmed().toUpper().remove(dressing);
    // Some meters say 0.
    if (own.isEmpty() || saved.isEmpty() || own == saved)
        return {};
    return Error{Error::BadInput,
                 Text::tr("The meter's serial number is %1, but the reference's is %2.")
                     .arg(told, serialNumber),
                 Text::tr("Connect that meter, or choose or correct the reference.")};
}

Result<Text> testMeter(LinePool &lines, const MeterAddress &address, const Quantity &largest,
                       const std::stop_token &stop, const QString &serialNumber)
{
    ScpiMeter meter(lines.transportTo(address.endpoint), address, Clock::system());
    const auto reading = meter.read(largest.unit, largest.value, stop);
    if (!reading)
        return reading.error();
    if (const auto same = checkSerialNumber(meter.identity(), serialNumber); !same)
        return same.error();
    return Text::tr("%1 answers, and reads %2.")
        .arg(meter.identity(), Quantity{*reading, largest.unit}.toString());
}

} // namespace dam
