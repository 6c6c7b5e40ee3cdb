#pragma once

#include "loops/check_result.h"
#include "plant/survey.h"

namespace dam {

/// A channel that is to be checked, and how that stands.
struct CheckItem
{
    CheckKind kind = CheckKind::Loop;
    /// In the list of modules that it was made from.
    qsizetype moduleIndex = 0;
    QString module;
    const Channel *channel = nullptr;
    ChannelLabel label;

    CheckState state = CheckState::Open;
    /// The latest, also if it is stale. Null if there is none.
    std::shared_ptr<const CheckResult> result;
    /// Why it is stale.
    Text staleness;

    /// Its tag, or failing that its channel.
    Text title() const;
    /// What was found, and why it is stale.
    Text remark() const;
    /// A failure stays until a later check passes, however stale it gets.
    bool hasFailed() const { return result && result->verdict == CheckState::Fail; }

    bool operator==(const CheckItem &) const = default;
};
using CheckItems = QList<CheckItem>;

qsizetype countOf(const CheckItems &items, CheckState state);
/// "12 of 40 passed, 1 failed, 2 stale, 25 open"
Text describeProgress(const CheckItems &items);

/// The outputs that have a tag, or all of them if no channel of the module has one.
QList<const Channel *> outputsInUse(const ModuleEntry &entry);

/// What a plant's history says of its loops and safe states.
class CheckBook
{
public:
    /// May be called again as the history grows.
    void read(const HistoryEntries &history);

    /// Each tagged channel.
    CheckItems loops(const QList<Survey> &modules, const PlantFile &file) const;
    /// Each output in use, and once more if it has an emergency input that is enabled.
    CheckItems safeStates(const QList<Survey> &modules, const PlantFile &file) const;

private:
    using ResultPointer = std::shared_ptr<const CheckResult>;
    using Key = std::pair<int, QString>; // the kind, and a tag or a channel
    struct Dated
    {
        QDateTime time() const { return QDateTime::fromString(stamp, Qt::ISODateWithMs); }

        QString stamp;
        QString value;
    };

    void addResult(const HistoryEntry &entry);
    void lookUp(CheckItem &item, const Survey &module, const PlantFile &file,
                bool isTagUnique) const;
    Text stalenessOf(const CheckResult &result, const QString &module, const CheckBasis &now) const;
    QString presentValue(const CheckResult &result, const QString &module, const CheckBasis &now,
                         const QString &point) const;

    QHash<QString, ResultPointer> m_byId;
    QHash<Key, ResultPointer> m_byTag;
    QHash<Key, ResultPointer> m_byChannel;
    /// By module, and by module and point.
    QHash<QString, Dated> m_replacements;
    QHash<std::pair<QString, QString>, Dated> m_writes;
};

} // namespace dam
