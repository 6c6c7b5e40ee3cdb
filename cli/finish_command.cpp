#include "cli/command.h"
#include "control/write_procedure.h"

#include <QJsonArray>

namespace dam::cli {

namespace {

Result<> finishWork(Invocation &call, PlantModule &module, QJsonArray &planned)
{
    const auto plan = module.fetch(prepareFinish, call.stop());
    if (!plan)
        return plan.error();
    for (const Assignment &assignment : plan->assignments)
        planned.append(QJsonObject{{u"name"_s, module.entry().name},
                                   {u"point"_s, assignment.point},
                                   {u"value"_s, assignment.value}});
    if (!plan->assignments.isEmpty())
        printMessage(
            Text::tr("To be written: %1.").arg(describeAssignments(plan->assignments, nullptr)));
    if (call.arguments().has("dry-run")) {
        printMessage(Text::sentences(plan->consequences));
        return {};
    }

    auto finished =
        call.run(module, [&](ModuleClient &client) { return carryOutConfirmed(client, *plan); });
    if (finished)
        printMessage(Text::tr("%1: %2").arg(module.title(), Text::tr("Finished.")));
    return finished;
}

Result<> followToNewHost(Invocation &call, PlantModule &module)
{
    const auto place = module.findAtNewHost(call.stop());
    if (!place)
        return place.error();
    printMessage(
        Text::tr("The module is now at %1.").arg(place->station.describe(place->endpoint)));
    if (!call.arguments().has("dry-run")) {
        call.recordMove(module, *place);
        module.forgetMove();
    }
    return {};
}

Result<> finishOne(Invocation &call, PlantModule &module, QJsonArray &planned)
{
    // Without a model, it is not known yet which notes are this module's.
    Result<> found;
    const bool isDiscarding = call.arguments().has("discard");
    if (!module.model() || (module.snapshot().unfinished && !isDiscarding))
        found = call.run(module, &ModuleClient::recognise);
    module.checkForUnfinished();

    const auto work = module.snapshot().unfinished;
    if (work && isDiscarding)
        return call.arguments().has("dry-run") ? Result<>() : module.discardUnfinished();
    if (!found && work && !module.snapshot().nextHost.isEmpty())
        return followToNewHost(call, module);
    if (!found)
        return found;
    if (work && work->isCutOff())
        return finishWork(call, module, planned);
    printMessage(Text::tr("%1: %2").arg(module.title(), Text::tr("Nothing is unfinished.")));
    return {};
}

Result<Exit> runFinish(Invocation &call)
{
    call.followMovesIf([](const UnfinishedWork &) { return true; });
    const auto modules = call.modules();
    if (!modules)
        return modules.error();

    QJsonArray planned;
    QList<Result<>> outcomes;
    for (PlantModule *module : *modules) {
        if (call.stop().stop_requested())
            outcomes.append(Error::cancelled());
        else
            outcomes.append(finishOne(call, *module, planned));
    }
    if (call.wantsJson())
        printJson(planned);
    return worstOf(*modules, outcomes);
}

} // namespace

Command finishCommand()
{
    const Options own{dryRunOption(),
                      {"discard", nullptr, Text::tr("Forget it, and leave the module as it is")}};
    return {.name = "finish",
            .summary = Text::tr("Finish work that an earlier run left unfinished"),
            .example = "damctl finish --plant line4.damplant --dry-run",
            .options = own + moduleOptions() << jsonOption(),
            .run = runFinish};
}

} // namespace dam::cli
