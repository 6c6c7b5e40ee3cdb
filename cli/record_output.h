#pragma once

#include "calibration/record.h"
#include "cli/command.h"

namespace dam::cli {

/// --pdf and --pdf-lang.
Options pdfOptions();

/// Prints its results, and writes its PDF if one is asked for. The status is its verdict.
Result<Exit> present(Invocation &call, const Record &record, const QList<Language> &languages);

} // namespace dam::cli
