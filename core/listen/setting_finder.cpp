#include "listen/setting_finder.h"

namespace dam {

namespace {

// At five requests a second, one begins within this time.
constexpr auto shortestTrial = 210ms;
constexpr int charactersOfRequest = 20;
constexpr auto lookInterval = 40ms;
constexpr auto waitForSlowMaster = 600ms;
constexpr auto waitForProof = 1500ms;
constexpr int mostPatience = 16;
constexpr qsizetype mostBytesTried = 4096;

QList<SerialSettings> candidatesFor(const LineHints &hints)
{
    QList<int> bauds{9600, 19200, 38400, 115200, 57600, 4800, 2400, 1200, 600};
    QList<Parity> parities{Parity::None, Parity::Even, Parity::Odd};
    if (hints.baud)
        bauds = {*hints.baud};
    if (hints.parity)
        parities = {*hints.parity};

    QList<SerialSettings> candidates;
    for (const Parity parity : std::as_const(parities)) {
        for (const int baud : std::as_const(bauds)) {
            candidates.append(
                {baud, hints.dataBits.value_or(8), parity, hints.stopBits.value_or(1)});
            // Otherwise seven bits show at 8N1.
            if (hints.parity && parity != Parity::None && !hints.dataBits)
                candidates.append({baud, 7, parity, hints.stopBits.value_or(1)});
        }
    }
    return candidates;
}

} // namespace

SettingFinder::SettingFinder(const LineHints &hints, bool hasSettings)
    : m_hints(hints)
    , m_candidates(candidatesFor(hints))
{
    if (!hasSettings)
        m_candidates.resize(1);
}

std::optional<Station> SettingFinder::hear(const Chunk &chunk)
{
    if (!m_start)
        m_start = chunk.time;
    if (!chunk.bytes.isEmpty()) {
        m_heard.append(chunk);
        m_bytes += chunk.bytes;
        m_hasPassHeard = true;
    }
    const bool isOver = chunk.time >= trialEnd() || m_bytes.size() > mostBytesTried;
    if (chunk.time < m_nextLook && !isOver)
        return std::nullopt;
    m_nextLook = chunk.time + lookInterval;

    const auto best = recogniseTraffic(m_bytes, candidate(), m_hints);
    if (const auto address = best ? std::nullopt : loneReplierIn(m_bytes))
        m_loneReplier = address;
    const bool wasPromising = m_isPromising;
    m_isPromising = best.has_value();
    if (best && (best->isSure() || (isOver && wasPromising && best->tally.noise == 0)))
        return best->station;
    if (isOver && (wasPromising || !m_isPromising))
        nextCandidate();
    return std::nullopt;
}

TimePoint SettingFinder::trialEnd() const
{
    const Duration request = candidate().wireTime(charactersOfRequest);
    const TimePoint start = m_start.value_or(TimePoint());
    if (m_candidates.size() == 1 && m_heard.isEmpty())
        return TimePoint::max();
    TimePoint end = start + m_patience * (shortestTrial + request);
    if (m_patience > 1 && m_heard.isEmpty())
        return std::max(end, start + m_patience * waitForSlowMaster);
    if (!m_heard.isEmpty())
        end = std::max(end, m_heard.first().time + request + lookInterval);
    return m_isPromising ? end + waitForProof : end;
}

bool SettingFinder::dropCandidate()
{
    if (m_candidates.size() == 1)
        return false;
    m_candidates.removeAt(m_index);
    m_index %= m_candidates.size();
    beginTrial();
    return true;
}

void SettingFinder::nextCandidate()
{
    m_index = (m_index + 1) % m_candidates.size();
    if (m_index == 0) {
        m_patience = m_hasPassHeard && m_patience < mostPatience ? 2 * m_patience : 1;
        m_hasPassHeard = false;
    }
    beginTrial();
}

void SettingFinder::beginTrial()
{
    m_start.reset();
    m_heard.clear();
    m_bytes.clear();
    m_isPromising = false;
}

} // namespace dam
