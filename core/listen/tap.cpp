#include "listen/tap.h"

namespace dam {

namespace {

constexpr auto longestRead = 20ms;
// Reading each byte as it comes would wake the thread thousands of times a second.
constexpr auto readPause = 4ms;
constexpr auto retryPause = 1s;
// After a sleep or a power cut, an old handle or connection may stay silent for ever.
constexpr auto silenceBeforeFreshStart = 30s;
constexpr auto shortestSleep = 5s;

} // namespace

Tap::Tap(const Endpoint &endpoint, const LineHints &hints)
    : m_hints(hints)
    , m_isSerial(endpoint.isSerial())
    , m_finder(hints, m_isSerial)
    , m_news{.station = hints.expected, .trying = m_finder.candidate()}
{
}

Tap::News Tap::take()
{
    const std::scoped_lock lock(m_mutex);
    News news = m_news;
    m_news.chunks.clear();
    return news;
}

void Tap::findAgain()
{
    const std::scoped_lock lock(m_mutex);
    m_findsAgain = true;
    m_news.station.reset();
    m_news.chunks.clear();
}

Station Tap::portSettings()
{
    const std::scoped_lock lock(m_mutex);
    if (m_findsAgain)
        m_finder = SettingFinder(m_hints, m_isSerial);
    m_findsAgain = false;
    m_news.trying = m_finder.candidate();
    m_news.loneReplier = m_finder.loneReplier();
    Station station = m_news.station.value_or(Station{.serial = m_news.trying});
    station.line = m_hints.options;
    return station;
}

void Tap::step(Master &master, const std::stop_token &stop)
{
    const auto bytes = master.overhear(portSettings(), master.clock().now() + longestRead, stop);
    const TimePoint now = master.clock().now();
    m_due = now + readPause;
    if (bytes)
        file({*bytes, now});
    else if (!bytes.failedWith(Error::Cancelled))
        fail(bytes.error(), now);

    if (!m_lastSign || !bytes || !bytes->isEmpty())
        noteSign(now);
    if (mayBeDeaf(now)) {
        master.close();
        noteSign(now);
    }
}

void Tap::noteSign(TimePoint now)
{
    m_lastSign = now;
    m_hasSlept = false;
}

bool Tap::mayBeDeaf(TimePoint now)
{
    // The monotonic clock may stand still while the computer sleeps.
    const auto wallTime = std::chrono::system_clock::now();
    m_hasSlept = m_hasSlept || wallTime - m_lastStepAt > shortestSleep;
    m_lastStepAt = wallTime;
    // Opening a port pulses its RTS, so mere silence is no reason to.
    return now - *m_lastSign > silenceBeforeFreshStart && (m_hasSlept || !m_isSerial);
}

void Tap::file(const Chunk &chunk)
{
    const std::scoped_lock lock(m_mutex);
    m_news.trouble.reset();
    m_news.hasHeardBytes = m_news.hasHeardBytes || !chunk.bytes.isEmpty();
    if (m_findsAgain)
        return;
    QList<Chunk> fresh{chunk};
    if (!m_news.station) {
        m_news.station = m_finder.hear(chunk);
        fresh = m_finder.heard();
    }
    for (const Chunk &heard : std::as_const(fresh)) {
        if (m_news.station && !heard.bytes.isEmpty())
            m_news.chunks.append({dataOf(heard.bytes, m_news.station->serial), heard.time});
    }
}

void Tap::fail(const Error &error, TimePoint now)
{
    const std::scoped_lock lock(m_mutex);
    const bool isSettingRefused = error.kind == Error::BadInput;
    if (isSettingRefused && !m_news.station && m_finder.dropCandidate())
        return;
    if (!m_news.trouble && m_news.station)
        m_news.chunks.append({{}, now});
    m_news.trouble = error;
    m_due = now + retryPause;
}

} // namespace dam
