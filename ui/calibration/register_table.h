#pragma once

#include "calibration/record_store.h"
#include "ui/models/list_model.h"
#include "ui/widgets/prompts/prompt.h"

namespace dam::ui {

// What the register and a module's own history share.

ListModel<RegisterEntry> *makeRegisterModel();

/// Asks for the reason. `then` runs once the record is void.
void voidRecord(QWidget *parent, const RecordStore &store, const QString &number,
                const Continuation &then);

} // namespace dam::ui
