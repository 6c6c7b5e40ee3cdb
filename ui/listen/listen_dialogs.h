#pragma once

#include "ui/shared/session.h"
#include "ui/widgets/prompts/file_prompts.h"

namespace dam::ui {

FileKind trafficFiles();

/// Asks which line, and with which settings if they are not to be found.
void askToListen(QWidget *parent, Session &session, const Endpoint &suggestion);
/// Asks first if that sets anything off, and then shows the line's window.
void listenTo(QWidget *parent, Session &session, const Endpoint &endpoint,
              const LineHints &hints = {});
/// Lets the user say what a module is that cannot be asked. `then` gets the entry as it was named.
void askModelAndRanges(const PromptContext &context, const Catalogue &catalogue,
                       const ModuleEntry &entry,
                       const std::function<void(const ModuleEntry &)> &then);
/// The same, for a module of the plant.
void nameModelAndRanges(QWidget *parent, Session &session, PlantModule &module);

} // namespace dam::ui
