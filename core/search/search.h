#pragma once

#include "link/line_pool.h"
#include "search/search_options.h"
#include "search/search_report.h"

namespace dam {

/// Searches all the endpoints side by side, and blocks until done or stopped. Modules that are in
/// use on those lines go on working. It fails only if no endpoint could be searched at all.
Result<> search(LinePool &lines, const Catalogue &catalogue, const SearchOptions &options,
                SearchReport &report, const std::stop_token &stop);

/// What to check when a search has found nothing.
Text nothingFoundAdvice(const SearchOptions &options);

} // namespace dam
