#pragma once

#include "control/assignment.h"
#include "link/station.h"

#include <QDateTime>
#include <QMap>

namespace dam {

enum class WorkKind { Write, Restore, Replacement, Sequence, Calibration };

/// A value that a point must be given if a procedure is cut off in a certain state.
struct Repair
{
    Assignment assignment;
    /// That state, as the codes that each of these points may hold. Where a point holds another,
    /// the procedure did not get there, or someone else has taken over since.
    QMap<QString, QList<qint64>> conditions;
};

/// What a procedure notes before its first write, so that a later run can finish or undo it.
struct UnfinishedWork
{
    WorkKind kind = WorkKind::Write;
    QDateTime begun;
    QString moduleName;
    QString model;
    QString serialNumber;

    /// Written later only if the user asks for that.
    Assignments asked;
    /// Made by whatever next changes the module.
    QList<Repair> repairs;
    /// Where a new address or IP takes the module, perhaps only at its next power-up.
    std::optional<Station> nextStation;
    QString nextHost;

    bool isCutOff() const { return !asked.isEmpty() || !repairs.isEmpty(); }
    bool isEmpty() const { return !isCutOff() && !nextStation && nextHost.isEmpty(); }
};

constexpr int unfinishedFormat = 1;
constexpr qint64 unfinishedSizeLimit = qint64(1024) * 1024;

QByteArray unfinishedToJson(const UnfinishedWork &work);
/// A change of address keeps what `station` has besides address, baud rate and characters.
Result<UnfinishedWork> readUnfinished(const QByteArray &json, const Station &station);

/// What was cut off and when, and what is left to do. Empty if nothing was.
Text describeUnfinished(const UnfinishedWork &work);

} // namespace dam
