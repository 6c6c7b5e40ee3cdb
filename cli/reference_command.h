#pragma once

#include "cli/command.h"
#include "meter/reference.h"

namespace dam::cli {

Command referenceCommand();

/// What `references` and `calibrate` are both told of a reference.
Options referenceOptions();
void applyReferenceOptions(Arguments &arguments, Reference &reference);

} // namespace dam::cli
