#pragma once

#include "proof/disturbance.h"
#include "proof/scenario.h"

#include <QTemporaryDir>

namespace dam::proof {

/// In memory where the system has such a place, since every note is flushed to its disk.
struct FastScratch : QTemporaryDir
{
    FastScratch();
};

/// How many transactions the procedure takes when nothing disturbs it.
int lengthOf(const Scenario &scenario, quint32 seed);
bool appliesTo(Disturbance disturbance, const Scenario &scenario);

/// Who comes to the module's place after a run was cut off there.
enum class Successor { UnderAnotherName, FromAnotherPlant, OnAnotherUnit, ADayLater };

inline constexpr Names<Successor, 4> successorNames{
    {{Successor::UnderAnotherName, "under another name"},
     {Successor::FromAnotherPlant, "from another plant"},
     {Successor::OnAnotherUnit, "on another unit"},
     {Successor::ADayLater, "a day later"}}};

/// Under another name, the rerun must do as well as any. The others must write nothing unasked,
/// and leave the note so that the work can still be finished.
QString tryOut(const Scenario &scenario, quint32 seed, Strike cut, Successor successor);

/// Runs the procedure once for each strike, and then undisturbed until it has succeeded. Returns
/// the first invariant that was broken, or nothing.
QString tryOut(const Scenario &scenario, quint32 seed, const QList<Strike> &strikes);

} // namespace dam::proof
