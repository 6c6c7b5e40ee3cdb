#pragma once

#include "listen/traffic_input.h"
#include "trigger/traffic_digest.h"
#include "trigger/trigger_watch.h"

namespace dam {

/// A traffic file that is decoded into a digest, and followed while it grows. One thread at a time
/// may use it.
class FollowedFile
{
public:
    static constexpr qsizetype mostRows = 50000;

    FollowedFile(const QString &path, const Catalogue &catalogue, TrafficDecoder::Setup setup,
                 std::unique_ptr<TriggerWatch> watch);

    /// Reads all that is there. A file that still grows need not have a request yet.
    Result<> open(const Progress &progress);
    /// Reads a moment's worth of what has been added.
    Result<> follow();
    bool isGrowing() const { return !m_isFlushed; }

    const TrafficDecoder &decoder() const { return m_decoder; }
    TrafficDigest &digest() { return m_digest; }

private:
    Result<> flushIfAtRest();

    TrafficInput m_input;
    TrafficDigest m_digest{mostRows};
    const std::unique_ptr<TriggerWatch> m_watch;
    TrafficDecoder m_decoder;
    bool m_isFlushed = false;
};

} // namespace dam
