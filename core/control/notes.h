#pragma once

#include "control/module_state.h"

namespace dam {

// Whose the notes at a module's place are, and keeping its own.

/// Puts the note that matters most into the snapshot. It is acted on unasked only if it is the same
/// module's and under an hour old; any other waits for Finish. Sends nothing.
void recallUnfinished(ModuleState &state);
/// Lets the module be looked for where its note says that it was being moved to. A module that has
/// a name in a plant needs no such permission for its own note.
void expectNotedMove(ModuleState &state);
/// Makes a note that waits the module's own, for as long as the module is claimed.
void adoptNote(ModuleState &state, const QString &file);
/// Fails for a note that is damaged, or was left for another model.
Result<> checkFinishable(const UnfinishedWork &work, const Model &model);

/// Replaces the module's own note. If that fails, nothing may be begun that rests on it.
Result<> noteWork(ModuleState &state, UnfinishedWork work);
/// As noteWork(), on the way back: a failure is reported as an event, and stops nothing.
void noteWorkIfPossible(ModuleState &state, const UnfinishedWork &work);
/// Replaces the note by what outlasts a job: `remainder` of the earlier work, and a pending move.
void closeNote(ModuleState &state, const std::shared_ptr<const UnfinishedWork> &earlier,
               const Assignments &remainder);
/// Makes others' notes wait for Finish if they would undo a write to one of these points.
void overruleNotes(ModuleState &state, const QList<Write> &writes);
/// For a module that has been found at the station that its notes at `from` name.
void moveNotes(ModuleState &state, const Target &from);
/// For a module that has been found at its new IP. Notes of other work at its old one stay.
void forgetMove(ModuleState &state);
/// Forgets the note that the snapshot shows, and leaves the module as it is.
Result<> discardUnfinished(ModuleState &state);

} // namespace dam
