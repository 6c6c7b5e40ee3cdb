#pragma once

#include "control/module_client.h"
#include "control/notes.h"

namespace dam {

// Taking a module over, and the repairs that its own note calls for.

/// Makes this job the only one, in any run of either program, that may write to the module. It
/// stays so until the module's owner releases the work folder. Sends nothing.
Result<> claim(ModuleClient &client, WorkFolder::Purpose purpose = WorkFolder::Purpose::Change);
/// As claim(), and makes sure that the module is the one meant. Writes nothing.
Result<> takeOver(ModuleClient &client, WorkFolder::Purpose purpose = WorkFolder::Purpose::Change);

/// The snapshot as it would be if the user asked to finish its note.
Snapshot withNoteAdopted(Snapshot snapshot);
/// The points that must have been read for the two functions below.
PointList pointsOfUnfinished(const Snapshot &snapshot);
/// The repairs whose conditions hold, one at most for each point.
QList<Repair> dueRepairs(const Snapshot &snapshot);
/// What the unfinished work was asked to set, and the module does not hold.
Assignments stillAsked(const Snapshot &snapshot);

/// What a repair of one of the model's points comes to, in the present range.
Result<Write> writeFor(const Snapshot &snapshot, const Repair &repair);
/// A repair that is due while each of these points holds that value.
Repair repairOf(const Write &write, const QList<Write> &conditions);

} // namespace dam
