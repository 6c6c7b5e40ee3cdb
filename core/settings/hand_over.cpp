#include "settings/hand_over.h"

namespace dam {

namespace {

using SpareWork = std::function<Result<>(ModuleClient &)>;

/// What the job's thread learns for the main thread.
struct Findings
{
    Target place;
    RestorePlan plan;
    bool needsPowerCycle = false;
    Settings readBack;
};

Result<> visitSpare(Workspace &workspace, ModuleClient &own, const Target &place,
                    const SpareWork &work)
{
    return workspace.visit({.name = own.snapshot().name, .target = place}, work, own.stop(),
                           [&](const Text &text) { own.tell(text); });
}

Error saidOfSpare(const Error &error)
{
    if (error.kind != Error::Garbled)
        return error;
    return {Error::Garbled,
            Text::tr("The answers are garbled, as when two modules have the same address."),
            Text::tr("Connect only one new module at a time.")};
}

/// Returns what is left to do by hand.
Result<Text> adoptSpare(PlantModule &module, const Findings &findings, bool takesBackup)
{
    const Target place = module.entry().target;
    // The new unit has another serial number, and none of the old one's unfinished work.
    if (module.snapshot().unfinished)
        std::ignore = module.discardUnfinished();
    if (takesBackup)
        module.setBackup(findings.readBack);
    const Text summary = module.isPlanned() ? Text::tr("The module was commissioned.")
                                            : Text::tr("The module was replaced.");
    module.workspace().remember({HistoryEntry::Replacement, summary, module.entry().scriptName()});
    if (module.isPlanned())
        module.markCommissioned();
    if (const auto adopted = module.retarget(place); !adopted)
        return adopted.error();

    QList<Text> sentences;
    if (findings.plan.unwritable.isEmpty())
        sentences.append(
            Text::tr("The new module has all the saved settings, and they have been read back."));
    else
        sentences.append(findings.plan.describeUnwritable());
    if (!isSameLine(findings.place.endpoint, place.endpoint) && !place.isEthernetModule())
        sentences.append(Text::tr("Now move it to %1.").arg(place.endpoint.toString()));
    else if (findings.needsPowerCycle)
        sentences.append(Text::tr("Now cycle its power, so that it takes its new address."));
    return Text::sentences(sentences);
}

ModulePlan planFrom(PlantModule &module, const ModuleEntry &plannedFor, const HandOver &order,
                    const std::shared_ptr<Findings> &findings)
{
    const auto write = [findings,
                        takesBackup = order.takesBackup](ModuleClient &spare) -> Result<> {
        if (auto restored = restore(spare, findings->plan); !restored)
            return restored;
        findings->needsPowerCycle = spare.snapshot().nextStation || findings->plan.writes.network;
        if (!takesBackup)
            return {};
        // The restore has read them all, and has read back each that it wrote.
        auto known = spare.readMissing(pointsToSave(*spare.snapshot().model()));
        findings->readBack = settingsOf(spare.snapshot());
        return known;
    };
    ModulePlan plan = ModulePlan::of(module, findings->plan);
    plan.task = {.title = order.title,
                 .work =
                     [&workspace = module.workspace(), findings, write](ModuleClient &own) {
                         return visitSpare(workspace, own, findings->place, write);
                     },
                 .worksOffline = true};
    plan.checkSource = [&module, plannedFor]() -> Result<> {
        const ModuleEntry &now = module.entry();
        if (now.settings != plannedFor.settings || !isSamePlace(now.target, plannedFor.target))
            return planChangedError({});
        return {};
    };
    plan.conclude = [&module, findings, takesBackup = order.takesBackup] {
        return adoptSpare(module, *findings, takesBackup);
    };
    return plan;
}

} // namespace

void planHandOver(PlantModule &module, const HandOver &order, const std::stop_token &stop,
                  const Completion<Result<ModulePlan>> &done)
{
    const ModuleEntry entry = module.entry();
    const QList<Neighbour> plant = module.neighbours();
    for (const Result<> &checked : {checkFreshPlace(entry, order.sparePlace, plant),
                                    module.checkSameWorld(order.sparePlace.endpoint)}) {
        if (!checked) {
            done(checked.error());
            return;
        }
    }

    const auto findings = std::make_shared<Findings>();
    const auto examine = [=](ModuleClient &spare) -> Result<> {
        if (auto fit = checkSpare(spare, entry, plant, order.used); !fit)
            return fit;
        findings->place = spare.snapshot().target;
        return storeIn(findings->plan, order.plan(spare));
    };
    const auto look = [=, &workspace = module.workspace()](ModuleClient &own) {
        auto found = visitSpare(workspace, own, order.sparePlace, examine);
        const bool isSilent =
            found.failedWith(Error::NoAnswer) || found.failedWith(Error::Unreachable);
        if (!isSilent || !order.mayHaveArrived)
            return found;
        Target arrived = entry.target;
        arrived.station = arrived.station.withoutRetries();
        if (!arrived.isEthernetModule())
            arrived.endpoint = order.sparePlace.endpoint;
        if (!visitSpare(workspace, own, arrived, &ModuleClient::recognise))
            return found;
        arrived.station = entry.target.station;
        return visitSpare(workspace, own, arrived, examine);
    };
    module.start({.work = look, .worksOffline = true}, stop, [=, &module](const Result<> &planned) {
        if (planned)
            done(planFrom(module, entry, order, findings));
        else
            done(saidOfSpare(planned.error()));
    });
}

} // namespace dam
