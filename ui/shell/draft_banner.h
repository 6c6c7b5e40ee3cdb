#pragma once

#include "ui/plant/file_commands.h"

namespace dam::ui {

/// Offers the edits that earlier runs have left unsaved, one plant at a time.
QWidget *makeDraftBanner(Session &session, FileCommands &files);

} // namespace dam::ui
