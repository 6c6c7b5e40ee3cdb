#pragma once

#include "control/write_procedure.h"
#include "plant/saved_settings.h"

namespace dam {

/// What a restore would write to one module.
struct RestorePlan
{
    Settings settings;
    Scope scope;
    QList<Difference> differences;
    WritePlan writes;
    /// There is something to write, or unfinished work to close.
    bool hasWork = false;
    /// Those of the differences that will remain, as the module only lets them be read.
    QList<Difference> unwritable;

    /// Empty if there are none.
    Text describeUnwritable() const;
};

/// Reads the module and checks every value. Writes nothing.
Result<RestorePlan> planRestore(ModuleClient &client, const Settings &settings, Scope scope);

/// Writes what `shown` shows, and reads back. If the module has changed since, it writes nothing.
/// Success says nothing of what is `unwritable`.
Result<> restore(ModuleClient &client, const RestorePlan &shown);

} // namespace dam
