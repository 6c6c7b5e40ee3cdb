#include "search/search_report.h"

namespace dam {

Text SearchStatus::describe() const
{
    return Text::tr("%1; about %2 left").arg(place, describeDuration(timeLeft));
}

SearchStatus SearchReport::status() const
{
    const std::scoped_lock lock(m_mutex);
    SearchStatus status = m_status;
    for (const auto &[fraction, timeLeft] : m_parts) {
        status.fraction += fraction / double(m_parts.size());
        status.timeLeft = std::max(status.timeLeft, timeLeft);
    }
    return status;
}

void SearchReport::add(const Finding &finding)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_status.findings.append(finding);
    }
    onFinding(finding);
}

void SearchReport::warn(const Error &warning)
{
    const std::scoped_lock lock(m_mutex);
    m_status.warnings.append(warning);
}

void SearchReport::giveWay(const Endpoint &endpoint)
{
    const std::scoped_lock lock(m_mutex);
    m_status.crowded.append(endpoint);
    m_status.warnings.append(crowdedError(endpoint));
}

void SearchReport::setProgress(const QString &part, double fraction, Duration timeLeft,
                               const Text &place)
{
    const std::scoped_lock lock(m_mutex);
    m_parts[part] = {fraction, timeLeft};
    if (!place.isEmpty())
        m_status.place = place;
}

Text describeDuration(Duration duration)
{
    const qint64 seconds = std::chrono::ceil<std::chrono::seconds>(duration).count();
    if (seconds < 60)
        return Text::tr("%1 s").arg(seconds);
    if (seconds < 3600)
        return Text::tr("%1 min %2 s").arg(seconds / 60, seconds % 60);
    return Text::tr("%1 h %2 min").arg(seconds / 3600, seconds / 60 % 60);
}

} // namespace dam
