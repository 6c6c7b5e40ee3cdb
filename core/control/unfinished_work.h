#pragma once

#include "control/assignment.h"
#include "link/station.h"

#include <QDateTime>
#include <QMap>

namespace dam {

enum class WorkKind {
    Write,
    Restore,
    Replacement,
    Sequence,
    Calibration,
    Trial,
    LoopCheck,
    FailSafeTest
};

/// A value that a point must be given if a procedure is cut off in a certain state.
struct Repair
{
    Assignment assignment;
    /// That state, as the codes that each of these points may hold. Where a point holds another,
    /// the procedure did not get there, or someone else has taken over since.
    QMap<QString, QList<qint64>> conditions;
    /// What was there, if that is to be put back. The assignment then only puts it in words.
    Words words;
};

/// What a note is to the module that finds it. Any but its own waits for Finish.
enum class Standing { Own, Old, Overruled, OfAnotherModule, OfAnotherUnit, Damaged };

/// What changes at each step of a sequence.
struct WorkProgress
{
    /// What the point of the note's first repair may hold now.
    QList<qint64> codes;
    std::chrono::seconds lasted{};
};

/// What a procedure notes before its first write, so that a later run can finish or undo it.
struct UnfinishedWork
{
    WorkKind kind = WorkKind::Write;
    QDateTime begun;
    std::chrono::seconds lasted{};
    /// The plant file, or empty for none. Release 0.2.0 did not note it.
    std::optional<QString> plant;
    QString moduleName;
    /// It was to replace the module of that name.
    bool isOfSpare = false;
    QString model;
    QString serialNumber;
    QString firmware;

    /// Written later only if the user asks for that.
    Assignments asked;
    /// Made by whatever next changes the module, if the note is its own.
    QList<Repair> repairs;
    /// Where a new address or IP takes the module, perhaps only at its next power-up.
    std::optional<Station> nextStation;
    QString nextHost;
    /// A run that did not own the note has since written a point that it would repair.
    bool isOverruled = false;

    // These are found out when it is loaded.
    QString file;
    Text damage;
    bool isOfThisPlace = true; ///< as opposed to another device behind the same name
    Standing standing = Standing::Own;

    bool isCutOff() const { return !asked.isEmpty() || !repairs.isEmpty() || !damage.isEmpty(); }
    bool hasMove() const { return nextStation || !nextHost.isEmpty(); }
    bool isEmpty() const { return !isCutOff() && !hasMove(); }
    bool isOfNamedModule() const { return !moduleName.isEmpty() && !isOfSpare; }
};

constexpr int unfinishedFormat = 1;
constexpr qint64 unfinishedSizeLimit = qint64(1024) * 1024;

QByteArray unfinishedToJson(const UnfinishedWork &work);
/// A change of address keeps what `station` has besides address, baud rate and characters.
Result<UnfinishedWork> readUnfinished(const QByteArray &json, const Station &station);

/// What was cut off and when, what is left to do, and why that waits for Finish. Empty if nothing
/// was.
Text describeUnfinished(const UnfinishedWork &work, const Model *model = nullptr);

} // namespace dam
