#pragma once

#include "link/line.h"
#include "listen/setting_finder.h"

#include <mutex>

namespace dam {

/// Reads a line on the line's own thread, and first finds its settings. It has no way to send.
class Tap final : public Routine
{
public:
    struct News
    {
        /// Empty until the settings are known.
        std::optional<Station> station;
        SerialSettings trying;
        std::optional<Error> trouble;
        /// Bytes have come, whether they made sense or not.
        bool hasHeardBytes = false;
        std::optional<int> loneReplier;
        QList<Chunk> chunks;
    };

    Tap(const Endpoint &endpoint, const LineHints &hints);

    // Any thread may call these two.
    /// Each chunk is given once.
    News take();
    void findAgain();

    TimePoint due() const override { return m_due; }
    void step(Master &master, const std::stop_token &stop) override;

private:
    Station portSettings();
    void file(const Chunk &chunk);
    void noteSign(TimePoint now);
    bool mayBeDeaf(TimePoint now);
    void fail(const Error &error, TimePoint now);

    const LineHints m_hints;
    const bool m_isSerial;
    SettingFinder m_finder;
    TimePoint m_due;
    std::optional<TimePoint> m_lastSign;
    std::chrono::system_clock::time_point m_lastStepAt = std::chrono::system_clock::now();
    bool m_hasSlept = false;

    std::mutex m_mutex;
    News m_news;
    bool m_findsAgain = false;
};

} // namespace dam
