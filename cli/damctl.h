#pragma once

namespace dam::cli {

/// The whole of the command-line program. Returns its exit status.
int runDamctl(int argc, char **argv);

} // namespace dam::cli
