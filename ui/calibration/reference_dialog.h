#pragma once

#include "meter/reference.h"

class QWidget;

namespace dam::ui {

/// Edits a saved reference, or a new one if it has no name. `then` gets the name that it was saved
/// under. `unplacedAccuracy` is offered as a first row, for the user to give it a range.
void editReference(QWidget *parent, const ReferenceStore &store, const Reference &reference,
                   const QString &unplacedAccuracy,
                   const std::function<void(const QString &)> &then);

} // namespace dam::ui
