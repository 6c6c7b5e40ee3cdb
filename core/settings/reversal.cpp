#include "settings/reversal.h"

#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"
#include "control/takeover.h"
#include "control/write_procedure.h"

namespace dam {

Result<qsizetype> indexOfChanged(const LoggedChange &change, const ModuleEntries &plant,
                                 const Workspace &workspace)
{
    if (change.change.outcome == WriteOutcome::NotDone)
        return Error{Error::BadInput,
                     Text::tr("That change was refused, so there is nothing to take back."),
                     Text::tr("Choose another entry.")};
    if (change.change.from.isEmpty())
        return Error{Error::BadInput, Text::tr("The value before that change is not known."),
                     Text::tr("Set the value by hand, or restore a backup.")};

    QList<qsizetype> named;
    QList<qsizetype> placed;
    for (qsizetype i = 0; i < plant.size(); ++i) {
        const ChangeOrigin own = workspace.originOf(plant[i].name, plant[i].target);
        if (own.model != change.module.model || own.isSimulated != change.module.isSimulated)
            continue;
        if (own.name == change.module.name && !own.name.isEmpty())
            named.append(i);
        if (own.place == change.module.place)
            placed.append(i);
    }
    if (named.size() == 1)
        return named.first();
    if (placed.size() == 1)
        return placed.first();
    return Error{
        Error::BadInput,
        Text::tr("The plant no longer has the module of that change: %1.")
            .arg(Text::list({Text::plain(change.module.name), Text::plain(change.module.model),
                             Text::plain(change.module.place)})),
        Text::tr("Set the value by hand, or restore a backup.")};
}

Result<WritePlan> planReversal(ModuleClient &client, const LoggedChange &change)
{
    const Assignment back{change.change.point, change.change.from};
    auto plan = prepareWrites(client, {back});
    if (!plan)
        return plan;

    const Point &point = *client.snapshot().model()->point(back.point);
    if (const auto read = client.read({&point}); !read)
        return read.error();
    const Snapshot now = client.snapshot();
    const auto holds = [&](const QString &text) {
        const Range *range = now.reading(point).range;
        const auto value = parseValue(point, text, range);
        return value && now.holds({&point, *value, range});
    };
    if (holds(change.change.to) || holds(back.value))
        return plan;
    return Error{Error::BadInput,
                 Text::tr("%1 has changed again since, and is now %2.")
                     .arg(point.mention(), displayText(point, now.reading(point))),
                 Text::tr("Take back the later change first, or set the value by hand.")};
}

Result<> revert(Workspace &workspace, ModuleClient &client, const LoggedChange &change,
                const WritePlan &shown, const QString &reason)
{
    if (auto taken = takeOver(client); !taken)
        return taken;
    if (const auto plan = planReversal(client, change); !plan)
        return plan.error();

    const QString shortId = change.id().left(HistoryEntry::shortIdLength);
    const QString why =
        Text::sentences({Text::tr("Takes back the change %1.").arg(shortId), Text::plain(reason)})
            .toString();
    ModuleClient witnessed = client.witnessedBy([&](const Change &made) {
        if (!made.id.isEmpty())
            workspace.remember(HistoryEntry::reasonFor(made.id, why));
    });
    return carryOutConfirmed(witnessed, shown);
}

} // namespace dam
