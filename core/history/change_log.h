#pragma once

#include "base/journal.h"
#include "base/names.h"
#include "base/result.h"
#include "control/change.h"

#include <QDateTime>

#include "table/sheet.h"
#include <mutex>

namespace dam {

inline constexpr Names<WriteOutcome, 3> outcomeNames{{{WriteOutcome::Done, "confirmed"},
                                                      {WriteOutcome::NotDone, "refused"},
                                                      {WriteOutcome::PossiblyDone, "unconfirmed"}}};

Text titleOf(WriteOutcome outcome);
Text describeOutcome(const Change &change);

/// The module that a change was made to.
struct ChangeOrigin
{
    QString name;
    QString model;
    QString place;
    bool isSimulated = false;
    QString tag; ///< of the channel
};

struct LoggedChange
{
    QDateTime time;
    QString user;
    ChangeOrigin module;
    Change change;

    static QList<Text> headings();
    /// One for each heading.
    QList<Text> cells() const;
    QJsonObject toJson() const;
    static std::optional<LoggedChange> fromJson(const QJsonObject &object);
    /// One that was logged without an id gets the same one each time.
    QString id() const;
};

/// A part of the change log.
struct LogExcerpt
{
    QList<LoggedChange> changes;
    /// Says that some lines could not be read, if so. They stay in the file.
    Text damage;
};

/// Every write that either program has made, in a file that only grows: one JSON object a line.
/// Thread-safe, and safe beside other processes.
class ChangeLog
{
public:
    static constexpr int format = 1;

    explicit ChangeLog(QString path);

    const QString &path() const { return m_path; }
    /// A change that has the id of an earlier one replaces it when the log is read.
    Result<> append(const ChangeOrigin &module, const Change &change);
    /// Fails while changes are not being logged: the last one could not be, or the next one will
    /// not be. It writes nothing.
    Result<> checkLogging() const;

    /// The entries from byte `offset` on, which is moved past them.
    Result<LogExcerpt> read(qint64 &offset) const;
    /// All entries that have `filter` in a cell, in any letter case. Fails for a log that holds
    /// nothing but damage.
    Result<LogExcerpt> search(const QString &filter) const;
    /// An offset from which read() gives the newest few thousand entries.
    qint64 recentOffset() const;

private:
    const QString m_path;
    mutable std::mutex m_mutex;
    Result<> m_lastAppend;
};

Sheet sheetOf(const QList<LoggedChange> &changes);

QString userName();

} // namespace dam
