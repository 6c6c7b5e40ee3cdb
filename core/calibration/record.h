#pragma once

#include "calibration/evaluation.h"
#include "history/history_entry.h"

#include <QDateTime>

namespace dam {

constexpr int recordFormat = 3;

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
    QString referenceSerial;
    QString traceability;
    QDate referenceDue;
    QString laboratoryAddress;
    QString customerAddress;
    QString location; ///< if it is not the laboratory
    QString maker;
    QString method;
    QString checker;
    QString received;
    QString remarks;
    /// In months. With 0, no due date is given.
    int interval = 0;

    static constexpr int longestInterval = 120;
    using Field = std::pair<const char *, QString Particulars::*>;
    /// Each text, with its key in files and on the command line.
    static constexpr std::array<Field, 17> texts();
};

constexpr std::array<Particulars::Field, 17> Particulars::texts()
{
    return {{{"laboratory", &Particulars::laboratory},
             {"customer", &Particulars::customer},
             {"technician", &Particulars::technician},
             {"approver", &Particulars::approver},
             {"conditions", &Particulars::conditions},
             {"serial", &Particulars::serialNumber},
             {"reference", &Particulars::reference},
             {"reference-serial", &Particulars::referenceSerial},
             {"traceability", &Particulars::traceability},
             {"laboratory-address", &Particulars::laboratoryAddress},
             {"customer-address", &Particulars::customerAddress},
             {"location", &Particulars::location},
             {"maker", &Particulars::maker},
             {"method", &Particulars::method},
             {"checker", &Particulars::checker},
             {"received", &Particulars::received},
             {"remarks", &Particulars::remarks}}};
}

Text labelOf(QString Particulars::*text);

struct Record
{
    int format = recordFormat; ///< of the file that it was read from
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
    /// Its file does not match its checksum.
    bool isEdited = false;

    Verdict verdict() const;
    double largestError() const;
    bool isReferenceOverdue() const;
    /// The day on which the run ended, so that a reprint is the same document.
    QDate issued() const;
    /// Invalid if no interval was asked for.
    QDate due() const;
    /// What keeps it from being a certificate; nothing if it is one.
    QList<Text> gaps() const;
    const ChannelRun *asFoundOf(const ChannelRun &run) const;
};

/// "It is a record and no certificate, as it lacks: …". Empty for a certificate.
Text describeGaps(const Record &record);

/// For the plant's history, which travels without the records.
HistoryEntry historyEntryOf(const Record &record, const QString &module);

/// "AO0, AO1: 4 to 20 mA"
Text describeScope(const Record &record);

/// For a record that does not match its checksum.
Text editedStamp();

} // namespace dam
