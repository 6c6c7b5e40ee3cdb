#pragma once

#include "ui/shared/session.h"

namespace dam::ui {

// What a plant's trend and recording were, from one run to the next.

void rememberTrend(Session &session);
/// Records the trend's points, split and remembered as the preferences say.
Result<> startRecording(Session &session, const QString &path);
/// For good: it will not be continued.
void stopRecording(Session &session);
/// For a plant that has just been opened. Fails if its recording cannot be continued.
Result<> recallTrend(Session &session);

} // namespace dam::ui
