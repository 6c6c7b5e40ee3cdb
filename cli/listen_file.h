#pragma once

#include "cli/command.h"

namespace dam::cli {

/// `listen --file`: a capture, a log or saved traffic, also from standard input.
Result<Exit> decodeFile(Invocation &call, QList<int> addresses);

} // namespace dam::cli
