#pragma once

#include "listen/poll_table.h"
#include "plant/module_entry.h"

namespace dam {

/// Something that the other master does wrong.
struct MasterFault
{
    enum Kind {
        OutOfRange,
        NoSuchRegister,
        RewritesSetting,
        PollsTooSlowly,
        AsksCatchAll,
        TwoWriters
    };

    Kind kind = OutOfRange;
    /// With the kind, this tells one fault of a module from another.
    Block block;
    Text cause;
    Text remedy;

    Text text() const { return Text::sentences({cause, remedy}); }
};

/// Those that one request shows. `snapshot` is the module before it.
QList<MasterFault> faultsIn(const Dialogue &dialogue, const Poll &poll, const ModuleEntry &entry,
                            const Snapshot &snapshot);
std::optional<MasterFault> faultInAddress(const Dialogue &dialogue);
/// Empty if the model says that the place is no output's.
std::optional<MasterFault> faultOfTwoWriters(const Block &place, const QString &one,
                                             const QString &other, const ModuleEntry &entry);
/// Empty unless `gap` between two requests is longer than the module's communication timeout.
std::optional<MasterFault> faultInGap(Duration gap, const ModuleEntry &entry,
                                      const Snapshot &snapshot);

} // namespace dam
