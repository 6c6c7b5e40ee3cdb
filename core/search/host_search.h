#pragma once

#include "search/search_options.h"
#include "search/search_report.h"

namespace dam {

/// Asks one host over Modbus TCP: its own unit, or each of the chosen addresses behind a gateway.
/// `advance` is told the fraction done.
Result<> searchHost(Exchange &exchange, const Catalogue &catalogue, const SearchOptions &options,
                    SearchReport &report, const std::function<void(double)> &advance,
                    const std::stop_token &stop);

} // namespace dam
