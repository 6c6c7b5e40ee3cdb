#pragma once

#include "history/change_log.h"

#include <QJsonObject>

namespace dam {

class Catalogue;

/// One line of a plant's history. It keeps the line's own fields, and converts one only when asked,
/// so that a long history opens quickly.
class HistoryEntry
{
public:
    static constexpr int format = 1;
    /// As much of an id as people see and type.
    static constexpr int shortIdLength = 8;

    enum Kind {
        Write,
        Edit,
        Trip,
        Outage,
        Replacement,
        Loop,
        FailSafe,
        Calibration,
        Baseline,
        Acceptance,
        Project,
        Reason, ///< for another entry
        Unknown, ///< of a later release
    };

    HistoryEntry() = default;
    /// Made now, by this user.
    HistoryEntry(Kind kind, const Text &summary, const QString &module = {},
                 QJsonObject details = {});
    static HistoryEntry of(const LoggedChange &change);
    static HistoryEntry reasonFor(const QString &id, const QString &reason);
    /// Empty if the line is damaged.
    static std::optional<HistoryEntry> fromLine(const QByteArray &line);
    QByteArray toLine() const;

    Kind kind() const { return m_kind; }
    const QString &id() const { return m_id; }
    /// Its time, as a text that sorts.
    const QString &stamp() const { return m_stamp; }
    QDateTime time() const;
    QString text(QStringView key) const { return m_fields[key].toString(); }
    const QJsonObject &fields() const { return m_fields; }

    QString user() const { return text(u"user"); }
    /// Its name, or failing that its place.
    QString module() const;
    QString reason() const { return text(u"reason"); }
    void setReason(const QString &reason);
    /// Empty for any other kind.
    std::optional<LoggedChange> change() const;
    Text summary(const Catalogue &catalogue) const;
    bool isTrouble() const;

    static QList<Text> headings();
    Text cell(int column, const Catalogue &catalogue) const;

private:
    Kind m_kind = Unknown;
    QString m_id;
    QString m_stamp;
    QJsonObject m_fields;
};

inline constexpr Names<HistoryEntry::Kind, 12> historyKindNames{
    {{HistoryEntry::Write, "change"},
     {HistoryEntry::Edit, "edit"},
     {HistoryEntry::Trip, "trip"},
     {HistoryEntry::Outage, "outage"},
     {HistoryEntry::Replacement, "replacement"},
     {HistoryEntry::Loop, "loop"},
     {HistoryEntry::FailSafe, "failsafe"},
     {HistoryEntry::Calibration, "calibration"},
     {HistoryEntry::Baseline, "baseline"},
     {HistoryEntry::Acceptance, "acceptance"},
     {HistoryEntry::Project, "project"},
     {HistoryEntry::Reason, "reason"}}};
Text titleOf(HistoryEntry::Kind kind);

/// The oldest first.
using HistoryEntries = QList<HistoryEntry>;

/// Words are stored in both languages, since the next reader may have the other.
QJsonObject bilingualJson(const Text &text);
Text bilingualText(const QJsonValue &json);

} // namespace dam
