#pragma once

#include "calibration/evaluation.h"

#include <QDateTime>
#include <QJsonObject>

namespace dam {

constexpr int recordFormat = 1;
constexpr qint64 recordSizeLimit = qint64(8) * 1024 * 1024;

/// What the laboratory says of a run. Any of it may be empty.
struct Particulars
{
    QString laboratory;
    QString customer;
    QString technician;
    QString approver;
    QString conditions;
    QString serialNumber; ///< of the module
    QString reference;
    QString traceability;
    QDate referenceDue;

    /// Each text, with its key in files and on the command line.
    static constexpr std::array<std::pair<const char *, QString Particulars::*>, 8> texts();
};

constexpr std::array<std::pair<const char *, QString Particulars::*>, 8> Particulars::texts()
{
    return {{{"laboratory", &Particulars::laboratory},
             {"customer", &Particulars::customer},
             {"technician", &Particulars::technician},
             {"approver", &Particulars::approver},
             {"conditions", &Particulars::conditions},
             {"serial", &Particulars::serialNumber},
             {"reference", &Particulars::reference},
             {"traceability", &Particulars::traceability}}};
}

Text labelOf(QString Particulars::*text);

struct Record
{
    QString number;
    QDateTime started;
    QDateTime finished; ///< invalid if the run was cut off
    QString moduleName;
    QString model;
    QString firmware;
    QString place;
    QString meter; ///< what it says of itself; empty for readings typed in
    bool isSimulated = false;
    Particulars particulars;
    QList<ChannelRun> runs;

    /// If this is an as-left run: the as-found record's number, and a copy of its runs.
    QString asFoundNumber;
    QList<ChannelRun> asFound;

    /// Kept in a file beside the record, which itself is never edited.
    QString voidReason;

    Verdict verdict() const;
    double largestError() const;
    bool isReferenceOverdue() const;
    const ChannelRun *asFoundOf(const ChannelRun &run) const;

    /// For a list of records.
    static QList<Text> headings();
    QList<Text> cells() const;
};

QByteArray recordToJson(const Record &record);
/// The verdict, the largest error and every point, as `damctl calibrate --json` prints them.
QJsonObject resultsToJson(const Record &record);
Result<Record> readRecord(const QByteArray &json);

} // namespace dam
