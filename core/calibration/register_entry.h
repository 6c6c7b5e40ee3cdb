#pragma once

#include "calibration/record.h"
#include "document/document.h"

#include <QJsonArray>

namespace dam {

/// What the register lists of a record.
struct RegisterEntry
{
    QString number;
    QDateTime started;
    bool isFinished = false;
    bool isAsLeft = false;
    bool isEdited = false;
    bool isSimulated = false;
    QString moduleName;
    QString model;
    QString place;
    QString serialNumber;
    QStringList channels;
    QStringList ranges;
    Text scope;
    Verdict verdict = Verdict::Incomplete;
    Text shortfall;
    QString technician;
    QDate due;
    QString voidReason;
    /// Its file, which may have been renamed.
    QString path;

    static RegisterEntry of(const Record &record);
    /// By serial number where both have one, else by model and place.
    bool isOfSameModuleAs(const RegisterEntry &other) const;
    /// Its verdict, unless it is void, and whether its file has been changed.
    Text result() const;

    static QList<Text> headings();
    QList<Text> cells() const;

    QJsonArray toCache() const;
    static RegisterEntry fromCache(const QJsonArray &json);
};

/// The oldest first.
using Register = QList<RegisterEntry>;

/// The last of each unit that is finished and not void.
Register latestOfEachUnit(const Register &entries);
/// Those of them that are due on that day or before, the most urgent first.
Register dueBy(const Register &entries, QDate day);

TextTable registerTableOf(const Register &entries);
/// "Units: 5. Passed: 4. Failed: 1. Incomplete: 0." Each unit counts once, by its last record.
Text describeBatch(const Register &entries);

/// Says so if a record of today has the serial number that a new run is about to get: the next
/// module may be on the bench, with the last one's number still in the form.
Text repeatedSerialWarning(const Register &earlier, const QString &serial,
                           const QStringList &channels, QDate today);

} // namespace dam
