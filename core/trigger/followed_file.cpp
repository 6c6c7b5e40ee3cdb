#include "trigger/followed_file.h"

namespace dam {

FollowedFile::FollowedFile(const QString &path, const Catalogue &catalogue,
                           TrafficDecoder::Setup setup, std::unique_ptr<TriggerWatch> watch)
    : m_input(path)
    , m_watch(std::move(watch))
    , m_decoder(catalogue, std::move(setup),
                {[this](const LineObserver &observer, const Observation &observation,
                        const QDateTime &asked) {
                     m_digest.add(observer, observation, asked);
                     m_watch->hear(observer, observation, asked);
                     return true;
                 },
                 [this](const LineObserver &observer, const LineObserver::Happening &happening) {
                     m_digest.add(observer, happening);
                 }})
{
}

Result<> FollowedFile::open(const Progress &progress)
{
    if (auto read = m_input.readOn(m_decoder, progress); !read)
        return read;
    return flushIfAtRest();
}

Result<> FollowedFile::follow()
{
    constexpr qint64 mostAtOnce = qint64(512) * 1024;
    const qint64 before = m_input.position();
    if (auto read = m_input.readOn(m_decoder, {}, mostAtOnce); !read)
        return read;
    if (m_input.position() == before)
        return flushIfAtRest();
    m_isFlushed = false;
    return {};
}

Result<> FollowedFile::flushIfAtRest()
{
    if (m_isFlushed || m_input.seemsToGrow())
        return {};
    m_isFlushed = true;
    auto flushed = m_input.flush(m_decoder);
    m_watch->advance(std::numeric_limits<qint64>::max());
    return flushed;
}

} // namespace dam
