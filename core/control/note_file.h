#pragma once

#include "control/unfinished_work.h"

namespace dam {

// A note of unfinished work on disk: NAME.json, and NAME.progress for what changes at every step.

/// One that cannot be read comes back with its `damage`.
UnfinishedWork loadNote(const QString &file, const Station &station);
Result<> saveNote(const QString &file, const UnfinishedWork &work);
Result<> saveProgressOf(const QString &file, const WorkProgress &progress);
Result<> removeNote(const QString &file);

} // namespace dam
