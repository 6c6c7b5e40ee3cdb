#pragma once

#include "calibration/procedure.h"
#include "guide/operator.h"
#include "plant/workspace.h"

namespace dam {

using RecordListener = std::function<void(const Record &)>;

/// The start of a record: who the module is.
Record recordFor(const Workspace &workspace, const ModuleEntry &entry, const Snapshot &snapshot);

/// Measures each channel at each point, and saves the record after each. Whatever happens, each
/// output and range is put back where it was. No trim is ever written.
Result<Record> calibrate(
    Workspace &workspace, ModuleClient &client, const ModuleEntry &entry,
    const Procedure &procedure, Operator &person,
    const RecordListener &onSaved = [](const Record &) {});

} // namespace dam
