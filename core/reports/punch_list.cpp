#include "reports/punch_list.h"

#include "catalogue/value_format.h"
#include "reports/check.h"

#include <QCryptographicHash>

namespace dam {

namespace {

/// A finding about a point is known by the point's value, so that it needs accepting again when
/// that changes, but not when a release rewords it.
QString idOfDefect(const Survey &module, const Defect &defect)
{
    QStringList parts{module.entry.scriptName(), nameOf(severityNames, defect.severity)};
    const auto held = module.snapshot.asWrite(defect.point);
    if (held && !defect.point->isLive)
        parts << defect.point->name << scriptText(held->value);
    else
        parts << defect.finding.toString(Language::English);
    const QByteArray digest =
        QCryptographicHash::hash(parts.join(u'\n').toUtf8(), QCryptographicHash::Sha256);
    return QString::fromLatin1(digest.toHex().left(32));
}

Text describePunchItem(const PunchItem &item)
{
    return Text::tr("%1: %2").arg(item.subject.isEmpty() ? Text::plain(item.module) : item.subject,
                                  item.finding);
}

} // namespace

Text PunchItem::describeAcceptance() const
{
    if (!acceptance)
        return {};
    return Text::plain(u"%1 (%2, %3)"_s)
        .arg(acceptance->reason(), acceptance->user(),
             acceptance->time().toLocalTime().date().toString(Qt::ISODate));
}

PunchList punchListOf(const QList<Survey> &modules, const CheckItems &checks,
                      const HistoryEntries &history)
{
    PunchList list;
    for (const CheckItem &check : checks) {
        if (check.hasFailed()) {
            const auto kind =
                check.kind == CheckKind::Loop ? HistoryEntry::Loop : HistoryEntry::FailSafe;
            list.append({check.result->id, titleOf(kind), check.module, check.title(),
                         check.remark(), Text::plain(check.result->note)});
        }
    }
    for (const Survey &module : modules) {
        QSet<QString> ids;
        for (const Defect &defect : defectsOf(module)) {
            QString id = idOfDefect(module, defect);
            // One value may be both a risk and a drift from the file.
            if (ids.contains(id))
                id = idOfDefect(module, {defect.severity, nullptr, defect.finding});
            ids.insert(id);
            const QString tag = defect.point ? module.entry.labelOf(*defect.point).tag : QString();
            list.append({id, titleOf(defect.severity), module.entry.scriptName(), Text::plain(tag),
                         defect.finding, defect.remedy});
        }
    }

    QHash<QString, HistoryEntry> decisions;
    for (const HistoryEntry &entry : history) {
        if (entry.kind() == HistoryEntry::Acceptance)
            decisions.insert(entry.text(u"of"), entry);
    }
    for (PunchItem &item : list) {
        if (const HistoryEntry decision = decisions.value(item.id);
            decision.fields()[u"accepted"].toBool())
            item.acceptance = decision;
    }
    return list;
}

Result<HistoryEntry> acceptanceOf(const PunchItem &item, const QString &reason)
{
    if (reason.simplified().isEmpty())
        return Error{Error::BadInput, Text::tr("A finding is accepted only with a reason."),
                     Text::tr("Say why it is intended.")};
    HistoryEntry entry(HistoryEntry::Acceptance, describePunchItem(item), item.module,
                       {{u"of"_s, item.id}, {u"accepted"_s, true}});
    entry.setReason(reason);
    return entry;
}

HistoryEntry withdrawalOf(const PunchItem &item)
{
    return {HistoryEntry::Acceptance,
            Text::tr("No longer accepted. %1").arg(describePunchItem(item)),
            item.module,
            {{u"of"_s, item.id}, {u"accepted"_s, false}}};
}

} // namespace dam
