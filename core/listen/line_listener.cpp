#include "listen/line_listener.h"

namespace dam {

namespace {

constexpr auto catchUpInterval = 50ms;
// No master waits longer than this for a reply.
constexpr auto longestReply = 2s;
// Settings that have never worked are given up sooner.
constexpr qint64 noiseOfWrongSettings = 64;
constexpr qint64 noiseOfChangedSettings = 1024;

} // namespace

LineListener::LineListener(Workspace &workspace, const ModuleEntry &unknown, const LineHints &hints)
    : m_workspace(workspace)
    , m_line(workspace.lines.line(unknown.target.endpoint))
    , m_options(hints.options)
    , m_tap(unknown.target.endpoint, hints)
    , m_observer(workspace.catalogue, unknown)
    , m_capture(QDateTime::currentDateTimeUtc(), m_line->clock().now())
{
    m_line->setListening(true);
    m_line->add(m_tap, Priority::Background);
    connect(&m_timer, &QTimer::timeout, this, &LineListener::catchUp);
    m_timer.start(catchUpInterval);
}

LineListener::~LineListener()
{
    m_line->remove(m_tap);
    m_line->setListening(false);
}

void LineListener::setEntries(const ModuleEntries &entries)
{
    if (entries == m_entries)
        return;
    m_entries = entries;
    m_observer.setEntries(entries);
}

void LineListener::catchUp()
{
    const TimePoint now = m_line->clock().now();
    const Tap::News before = std::exchange(m_news, m_tap.take());
    if (m_news.station && !before.station)
        adopt(*m_news.station);

    for (const Chunk &chunk : std::exchange(m_news.chunks, {})) {
        if (m_keepsTraffic)
            m_capture.add(chunk);
        m_lastBytesAt = chunk.time;
        publish(m_observer.hear(chunk));
    }
    if (m_lastBytesAt && now - *m_lastBytesAt > longestReply) {
        m_lastBytesAt.reset();
        publish(m_observer.flush());
    }
    if (m_news.trouble && !before.trouble) {
        emit happened({std::nullopt, now, {Event::Outage, m_news.trouble->text()}});
        m_observer.lose(*m_news.trouble, now);
    }
    m_observer.advance(now);
    publish({});

    const DialogueReader::Tally tally = m_observer.tally();
    const bool hasNeverWorked =
        tally.noise > noiseOfWrongSettings && 4 * tally.noise > 3 * tally.bytes;
    if (m_news.station && (hasNeverWorked || tally.noiseInARow > noiseOfChangedSettings)) {
        m_tap.findAgain();
        m_news.station.reset();
    }
}

void LineListener::finish()
{
    catchUp();
    if (m_lastBytesAt && m_line->clock().now() - *m_lastBytesAt > Station().timeout)
        publish(m_observer.flush());
}

void LineListener::adopt(const Station &station)
{
    if (&station.framing() != &m_observer.station().framing())
        m_capture.clear();
    Station listened = station;
    listened.line = m_options;
    listened.line.listens = true;
    m_observer.setStation(listened);

    const Text settings =
        Text::plain(endpoint().isSerial() ? station.serial.toString() : QString());
    const Text text =
        Text::tr("Listening to %1: %2.")
            .arg(endpoint().toString(), Text::list({titleOf(station.protocol), settings}));
    emit happened({std::nullopt, m_line->clock().now(), {Event::Note, text}});
}

void LineListener::publish(const QList<Observation> &observations)
{
    for (const Observation &observation : observations) {
        log(observation.dialogue);
        count(observation.dialogue);
        emit observed(observation);
    }
    for (LineObserver::Happening &happening : m_observer.takeHappenings()) {
        happening.event.time = timeOf(happening.time);
        emit happened(happening);
    }
}

void LineListener::log(const Dialogue &dialogue)
{
    const auto add = [&](TrafficEntry::Kind kind, const Chunk &chunk) {
        m_workspace.lines.context().traffic.add({timeOf(chunk.time), kind, endpoint(),
                                                 m_observer.station().withAddress(dialogue.address),
                                                 dialogue.request, chunk.bytes, dialogue.reply});
    };
    add(TrafficEntry::Overheard, dialogue.asked);
    if (dialogue.outcome == Dialogue::Doubtful)
        add(TrafficEntry::Unexpected, dialogue.answered);
    else if (dialogue.hasReply())
        add(TrafficEntry::Answer, dialogue.answered);
    else if (dialogue.outcome != Dialogue::Broadcast)
        add(dialogue.outcome == Dialogue::Garbled ? TrafficEntry::Noise : TrafficEntry::Silence,
            {{}, dialogue.asked.time});
}

void LineListener::count(const Dialogue &dialogue)
{
    const Station station = m_observer.station().withAddress(dialogue.address);
    HealthMeter &health = m_line->health();
    health.count(station, &Counters::requests);
    if (dialogue.hasReply())
        health.countAnswer(station, dialogue.answered.time - dialogue.asked.time
                                        + station.wireTime(dialogue.asked.bytes.size()));
    else if (dialogue.outcome == Dialogue::Garbled)
        health.count(station, &Counters::badChecksums);
    else if (dialogue.outcome == Dialogue::Unanswered)
        health.countSilence(station, &Counters::timeouts);
}

Text LineListener::status() const
{
    if (m_news.trouble)
        return m_news.trouble->text();
    if (m_news.station)
        return m_observer.describe();
    if (!m_news.hasHeardBytes || m_news.loneReplier)
        return nothingHeardError().text();
    if (!endpoint().isSerial())
        return Text::tr("Finding the protocol…");
    return Text::tr("Finding the settings: trying %1…").arg(m_news.trying.toString());
}

Error LineListener::nothingHeardError() const
{
    if (m_news.trouble)
        return *m_news.trouble;
    if (m_news.loneReplier)
        return onlyRepliesError(*m_news.loneReplier);
    if (m_news.hasHeardBytes) {
        return {
            Error::Garbled,
            Text::tr("%1 carries bytes, but no request was understood.").arg(endpoint().toString()),
            Text::tr("Swap the two data wires, or give the baud rate if it is an unusual one.")};
    }
    return {Error::NoAnswer, Text::tr("Nothing has been heard on %1.").arg(endpoint().toString()),
            Text::tr("Check that the master is running, and that the adapter is on its line.")};
}

QByteArray LineListener::trafficFile() const
{
    return m_capture.toFile(endpoint(), m_observer.station(), m_entries);
}

Result<> checkAudible(const Target &target)
{
    if (target.station.protocol != Protocol::Tcp)
        return {};
    return Error{Error::BadInput,
                 Text::tr("%1 speaks Modbus TCP, which cannot be overheard.")
                     .arg(target.endpoint.toString()),
                 Text::tr("Open a capture of it from a mirror port, or poll the module: TCP allows "
                          "several masters.")};
}

} // namespace dam
