#pragma once

namespace dam::ui {

/// The whole of the window program. Returns its exit status.
int runDamstudio(int argc, char **argv);
/// The style, icon and words that the window is designed for.
void applyLook();

} // namespace dam::ui
