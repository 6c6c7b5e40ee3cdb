#pragma once

#include "control/snapshot.h"

#include <mutex>

namespace dam {

struct Finding
{
    Target target;
    Identity identity;
    /// Set if something answers there, but not clearly enough to use.
    Text doubt;

    bool isDoubtful() const { return !doubt.isEmpty(); }
};

struct SearchStatus
{
    QList<Finding> findings;
    QList<Error> warnings;
    /// The lines on which it has stopped for another master.
    QList<Endpoint> crowded;
    double fraction = 0;
    Duration timeLeft{};
    Text place;

    /// Where it is looking, and the time left.
    Text describe() const;
};

/// Where the threads of a search put what they learn, for anyone to read meanwhile.
class SearchReport
{
public:
    SearchStatus status() const;

    void add(const Finding &finding);
    void warn(const Error &warning);
    void giveWay(const Endpoint &endpoint);
    /// `part` names one of several searches that run side by side.
    void setProgress(const QString &part, double fraction, Duration timeLeft, const Text &place);

    /// Called after each add(), on the thread that made it. Set it before the search starts.
    std::function<void(const Finding &)> onFinding = [](const Finding &) {};

private:
    mutable std::mutex m_mutex;
    SearchStatus m_status;
    QMap<QString, std::pair<double, Duration>> m_parts;
};

/// "1 min 20 s", rounded so that it does not flicker.
Text describeDuration(Duration duration);

} // namespace dam
