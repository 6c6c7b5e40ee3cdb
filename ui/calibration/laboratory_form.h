#pragma once

#include "calibration/bench_settings.h"
#include "ui/shared/session.h"
#include "ui/widgets/prompts/prompt.h"

namespace dam::ui {

/// Takes them over from the settings of an earlier release, the first time.
Result<Particulars> laboratoryDetails(Session &session);

/// `then` runs once they are saved.
void editLaboratory(QWidget *parent, Session &session, const Continuation &then = {});

} // namespace dam::ui
