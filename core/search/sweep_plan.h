#pragma once

#include "search/search_options.h"

namespace dam {

/// Addresses to probe, one after the other, at one setting of the line.
struct Sweep
{
    Station setting;
    QList<int> addresses;
    /// How long to listen after each probe, and after the last.
    Duration listen{};
    Duration tail{};

    bool hasSettingOf(const Station &station) const;
    Duration estimate() const;
};

/// Likeliest first. Every address that the options allow is in a sweep whose tail outlasts the
/// slowest module; the quick sweeps at the front only bring the usual finds forward.
QList<Sweep> planSweeps(const SearchOptions &options, const Endpoint &endpoint);

} // namespace dam
