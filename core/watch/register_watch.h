#pragma once

#include "control/snapshot.h"
#include "link/line.h"

namespace dam {

/// Reads some registers of a device again and again, beside its polls, for as long as it exists.
class RegisterWatch final : public Routine
{
public:
    struct Outcome
    {
        Block block;
        Result<Words> words = Words();
    };

    RegisterWatch(std::shared_ptr<Line> line, const Station &station, const QList<Block> &blocks);
    ~RegisterWatch() override;

    /// One for each block, with no words until it has been read. Any thread may ask.
    QList<Outcome> outcomes() const;

    TimePoint due() const override { return m_due; }
    Claim claim(TimePoint /*now*/) const override { return Claim::Watched; }
    void step(Master &master, const std::stop_token &stop) override;

private:
    const std::shared_ptr<Line> m_line;
    const Station m_station;
    mutable std::mutex m_mutex;
    QList<Outcome> m_outcomes;
    qsizetype m_next = 0;
    TimePoint m_due;
};

} // namespace dam
