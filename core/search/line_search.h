#pragma once

#include "link/line.h"
#include "search/search_report.h"
#include "search/sweep_plan.h"

namespace dam {

/// Searches one serial line, or one line behind a device server. It listens only briefly after
/// each probe. A late reply names its address and still counts; anything garbled sends the last
/// few addresses to a patient second look. It sends only reads, and stops when it hears another
/// master.
class LineSearch
{
public:
    /// Runs a piece of work on the line's master, taking turns with its other users.
    using Turn = std::function<void(const std::function<void(Master &)> &)>;

    LineSearch(Exchange &exchange, Turn turn, const Catalogue &catalogue,
               const SearchOptions &options, SearchReport &report, std::stop_token stop);

    Result<> run();

private:
    struct Probed
    {
        Station station;
        TimePoint answerableUntil;
    };

    Result<> listenForOtherMasters(const Station &setting);
    Result<> meetOtherMaster();
    Result<> runSweeps();
    Result<> runSweep();
    Result<Overheard> probe(const Station &station, Duration listen);
    Result<Overheard> listen(const Station &setting, Duration duration);
    Result<Overheard> overhear(const std::function<Result<>(Master &)> &action);
    Result<> examineOverheard(const Overheard &overheard);
    Result<> lookAgain();
    Result<bool> lookPatiently(const Station &station);
    Result<bool> confirm(const Station &station);
    Result<bool> findLinkFormat(const Station &station, const Error &refusal);
    void record(const Station &station, const Identity &identity, const Text &doubt);
    bool isSettled(const Station &station) const;
    void reportProgress();

    Exchange &m_exchange;
    Turn m_turn;
    const Catalogue &m_catalogue;
    const SearchOptions &m_options;
    SearchReport &m_report;
    std::stop_token m_stop;

    QList<Sweep> m_sweeps; ///< the first is in progress
    Duration m_totalEstimate{};
    QList<Probed> m_recent;
    QList<Station> m_found;
    QList<Station> m_lookedAt;
    bool m_isCrowded = false;
};

} // namespace dam
