#include "settings/commissioning.h"

#include "plant/planning.h"
#include "search/search.h"

namespace dam {

namespace {

bool keepsFactoryPlace(const PlantModule *module)
{
    return isSamePlace(factoryPlaceOf(module->entry()), module->entry().target);
}

/// Commissioned modules may still be on the adapter, whatever their line's port.
bool isKnownStation(const Target &found, const ModuleEntry &planned, const QList<Neighbour> &plant)
{
    const Target onItsLine = onLineOf(planned, found);
    return std::ranges::any_of(plant, [&](const Neighbour &other) {
        return !other.isPlanned
               && (isSamePlace(other.target, found) || isSamePlace(other.target, onItsLine));
    });
}

} // namespace

QList<PlantModule *> modulesToCommission(const Plant &plant)
{
    QList<PlantModule *> planned = plant.modules();
    planned.removeIf(
        [](const PlantModule *module) { return !module->isPlanned() || !module->model(); });
    std::stable_partition(planned.begin(), planned.end(), std::not_fn(keepsFactoryPlace));
    return planned;
}

Result<RestorePlan> planCommissioning(ModuleClient &spare, const ModuleEntry &planned)
{
    const auto model = spare.model();
    if (!model)
        return model.error();
    if (const auto read = spare.readMissing(pointsToSave(**model)); !read)
        return read.error();

    Settings settings = settingsWithPlace(planned);
    settings.removeIf([](const Write &setting) { return setting.point->isLive; });
    for (const Write &rest : settingsAtRest(spare.snapshot(), settings)) {
        if (!writeOf(settings, rest.point))
            settings.append(rest);
    }
    std::ranges::sort(settings, {}, [](const Write &setting) { return setting.point->index; });
    auto plan = planRestore(spare, settings, {.hasOutputs = true, .hasAddresses = true});
    if (plan)
        plan->writes.kind = WorkKind::Replacement;
    return plan;
}

void planCommissioning(PlantModule &planned, const Target &sparePlace, UsedSpare used,
                       const std::stop_token &stop, const Completion<Result<ModulePlan>> &done)
{
    planHandOver(planned,
                 {.sparePlace = sparePlace,
                  .used = used,
                  .plan = [entry = planned.entry()](
                              ModuleClient &spare) { return planCommissioning(spare, entry); },
                  .mayHaveArrived = planned.isPlanned(),
                  .takesBackup = true,
                  .title = Text::tr("Commissioning")},
                 stop, done);
}

void searchForSpare(PlantModule &planned, const Endpoint &line, const Progress &progress,
                    const Completion<Result<Target>> &done)
{
    if (const auto allowed = planned.checkSameWorld(line); !allowed) {
        done(allowed.error());
        return;
    }
    const auto spare = std::make_shared<std::optional<Target>>();
    const auto look = [=, entry = planned.entry(), plant = planned.neighbours(),
                       &workspace = planned.workspace()](ModuleClient &own) -> Result<> {
        std::stop_source enough;
        const std::stop_callback onStop(own.stop(), [&] { enough.request_stop(); });
        SearchReport report;
        report.onFinding = [&](const Finding &finding) {
            const bool fits = !finding.isDoubtful() && finding.identity.model == entry.target.model;
            if (fits && !isKnownStation(finding.target, entry, plant) && enough.request_stop())
                *spare = finding.target;
        };
        const SearchOptions options{.endpoints = {line}, .line = entry.target.station.line};
        auto searched =
            search(workspace.lines, workspace.catalogue, options, report, enough.get_token());
        if (own.stop().stop_requested())
            return Error::cancelled();
        if (spare->has_value())
            return {};
        if (!searched)
            return searched;
        return Error{
            Error::NoAnswer,
            Text::tr("No %1 was found that the plant does not have.").arg(entry.target.model->name),
            nothingFoundAdvice(options)};
    };
    planned.start({.work = look, .worksOffline = true}, progress.stop, [=](const Result<> &found) {
        if (found)
            done(spare->value());
        else
            done(found.error());
    });
}

} // namespace dam
