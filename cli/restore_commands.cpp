#include "base/files.h"
#include "base/text_encoding.h"
#include "cli/difference_list.h"
#include "plant/plant_job.h"
#include "settings/backup_file.h"
#include "settings/commissioning.h"
#include "settings/replacement.h"

namespace dam::cli {

namespace {

using SavedSettings = QList<WantedSettings>;

Scope readScope(const Arguments &arguments)
{
    return {arguments.has("outputs"), arguments.has("addresses")};
}

Result<SavedSettings> settingsOfPlant(Invocation &call)
{
    if (const auto naming = call.naming(); !naming)
        return naming.error();
    if (call.arguments().has("port") || call.arguments().has("host"))
        return fileNeeded();
    const auto modules = call.modules();
    if (!modules)
        return modules.error();

    SavedSettings saved;
    bool lacksBackup = false;
    for (PlantModule *module : *modules) {
        const ModuleEntry &entry = module->entry();
        if (entry.settings.isEmpty() && entry.missingModel.isEmpty()) {
            printMessage(Text::tr("%1: %2").arg(
                entry.title(), Text::tr("No settings have been saved for this module.")));
            // A model that has no settings lacks nothing.
            if (!module->model() || !pointsToSave(*module->model()).isEmpty())
                lacksBackup = true;
            continue;
        }
        saved.append({module, [settings = entry.settings] { return settings; }});
    }
    if (saved.isEmpty() && lacksBackup)
        return Error{Error::BadInput, Text::tr("No settings have been saved yet."),
                     Text::tr("Make a backup first.")};
    return saved;
}

/// Those of a backup file, or else those that the plant has for each module.
Result<SavedSettings> savedSettings(Invocation &call)
{
    if (call.operands().isEmpty())
        return settingsOfPlant(call);
    const auto backup = loadBackup(call.operands().first(), call.workspace().catalogue);
    if (!backup)
        return backup.error();
    printMessage(gbkNoticeFor(call.operands().first()));
    const auto module = call.connect([&](const Model &model) { return &model == backup->model; });
    if (!module)
        return module.error();
    if (const auto fits = backup->checkFits(*(*module)->model()); !fits)
        return fits.error();
    return SavedSettings{{*module, [settings = backup->settings] { return settings; }}};
}

/// Prints the changes of the modules that have an outcome, and says each outcome.
Result<Exit> listChanges(Invocation &call, const Batch &batch, const BatchOutcomes &outcomes)
{
    if (!call.operands().isEmpty() && !outcomes.first())
        return outcomes.first().error();
    DifferenceList list;
    for (qsizetype i = 0; i < batch.size(); ++i) {
        if (!outcomes[i])
            continue;
        list.add(batch[i].module->entry(), batch[i].changes);
        // Only now, so that remarks come in the plant's order.
        if (!outcomes[i]->isEmpty())
            emit batch[i].module->noted(*outcomes[i]);
    }
    const Exit status = worstOf(modulesOf(batch), outcomes);
    list.print(call, status == Exit::Done);
    return status;
}

Result<Exit> atLeastNo(bool isNo, const Result<Exit> &status)
{
    if (isNo && status)
        return std::max(*status, Exit::No);
    return status;
}

Result<Exit> runDiff(Invocation &call)
{
    const Scope scope = readScope(call.arguments());
    const auto saved = savedSettings(call);
    if (!saved)
        return saved.error();
    Batch batch;
    for (const WantedSettings &wanted : *saved)
        batch.append({wanted.module});
    const auto compareOne = [&](ModuleClient &client, qsizetype i) {
        return compare(*saved->at(i).load(), client, scope);
    };
    const auto compared = waitFor<QList<Result<QList<Difference>>>>([&](const auto &done) {
        fetchFromEach<QList<Difference>>(modulesOf(batch), compareOne, {call.stop()}, done);
    });

    BatchOutcomes outcomes(batch.size(), Text());
    bool differs = false;
    for (qsizetype i = 0; i < batch.size(); ++i) {
        if (const auto read = storeIn(batch[i].changes, compared[i]); !read)
            outcomes[i] = read.error();
        differs = differs || !batch[i].changes.isEmpty();
    }
    return atLeastNo(differs, listChanges(call, batch, outcomes));
}

BatchOutcomes outcomesOfDryRun(const Batch &batch)
{
    BatchOutcomes outcomes;
    for (const ModulePlan &plan : batch) {
        if (plan.failure)
            outcomes.append(*plan.failure);
        else
            outcomes.append(Text::sentences(plan.consequences));
    }
    return outcomes;
}

BatchOutcomes carryOutBatch(const Invocation &call, const Batch &batch)
{
    return waitFor<BatchOutcomes>(
        [&](const auto &done) { runBatch(batch, Feeding::Declined, {call.stop()}, done); });
}

Result<Exit> runRestore(Invocation &call)
{
    const Scope scope = readScope(call.arguments());
    call.followMovesIf([scope](const UnfinishedWork &work) {
        return scope.hasAddresses && work.kind == WorkKind::Restore;
    });
    const auto saved = savedSettings(call);
    if (!saved)
        return saved.error();
    const auto batch =
        waitFor<Batch>([&](const auto &done) { planRestores(*saved, scope, {call.stop()}, done); });
    if (call.arguments().has("dry-run"))
        return listChanges(call, batch, outcomesOfDryRun(batch));

    BatchOutcomes outcomes = carryOutBatch(call, batch);
    bool stillDiffers = false;
    for (qsizetype i = 0; i < batch.size(); ++i) {
        if (outcomes[i] && !batch[i].shortfall.isEmpty()) {
            outcomes[i] = batch[i].shortfall;
            stillDiffers = true;
        } else if (outcomes[i] && batch[i].hasWork()) {
            outcomes[i] = Text::tr("Restored and read back.");
        }
    }
    return atLeastNo(stillDiffers, listChanges(call, batch, outcomes));
}

Target readFreshPlace(Invocation &call, const ModuleEntry &dead)
{
    Arguments &arguments = call.arguments();
    Target place = call.demo() ? sim::DemoPlant::sparePlaceFor(dead.target) : factoryPlaceOf(dead);
    if (arguments.has("new-port") && arguments.has("new-host"))
        arguments.fail({Error::BadInput, Text::tr("More than one place is named."),
                        Text::tr("Give --new-port or --new-host.")});
    if (arguments.has("new-port"))
        place = Target::usual(Endpoint::serial(arguments.text("new-port")), dead.target.model);
    if (arguments.has("new-host"))
        place = Target::usual(arguments.take(Endpoint::parseHost(arguments.text("new-host"))),
                              dead.target.model);
    if (const auto address = arguments.integer("new-address", 0, Station::highestAddress)) {
        place.station.address = *address;
        place.findsUnitId = false;
    }
    place.station.timeout = dead.target.station.timeout;
    place.station.retries = dead.target.station.retries;
    if (const auto sound = place.station.check(place.endpoint); !sound)
        arguments.fail(sound.error());
    return place;
}

using HandOverPlanner =
    std::function<void(const Target &spare, const Completion<Result<ModulePlan>> &)>;

Result<PlantModule *> moduleToHandOver(Invocation &call)
{
    if (!call.arguments().has("plant") && !call.demo())
        return Error{Error::BadInput, Text::tr("No plant file is named."),
                     Text::tr("Give --plant, and one of its modules with --module.")};
    auto module = call.module();
    if (module && (*module)->snapshot().isLost())
        return (*module)->snapshot().trouble.value();
    return module;
}

Result<Exit> handOver(Invocation &call, PlantModule &module, const HandOverPlanner &makePlan)
{
    const Target fresh = readFreshPlace(call, module.entry());
    if (const auto checked = call.arguments().check(); !checked)
        return checked.error();

    printMessage(
        Text::tr("Looking for the new module at %1.").arg(fresh.station.describe(fresh.endpoint)));
    const auto plan = waitFor<Result<ModulePlan>>([&](const auto &done) { makePlan(fresh, done); });
    if (!plan)
        return plan.error();
    const bool isDryRun = call.arguments().has("dry-run");
    if (isDryRun) {
        printMessage(Text::sentences(plan->consequences));
    } else {
        const auto left = carryOutBatch(call, {*plan}).first();
        if (!left)
            return left.error();
        printMessage(*left);
    }

    DifferenceList list;
    list.add(module.entry(), plan->changes);
    list.print(call, true);
    return isDryRun || plan->shortfall.isEmpty() ? Exit::Done : Exit::No;
}

Result<Exit> runReplace(Invocation &call)
{
    const auto module = moduleToHandOver(call);
    if (!module)
        return module.error();
    PlantModule &dead = **module;
    if (const auto replaceable = checkReplaceable(dead.entry()); !replaceable)
        return replaceable.error();
    printMessage(describeBackup(dead.entry(), call.workspace()));
    return handOver(call, dead, [&](const Target &spare, const auto &done) {
        planReplacement(dead, spare, call.stop(), done);
    });
}

Result<> recordCommissioned(Invocation &call, const PlantModule &module)
{
    const auto edit = [&](ModuleEntries &entries) -> Result<> {
        const auto entry = findAgain(entries, call.entryInFile(module));
        if (!entry)
            return entry.error();
        (*entry)->isPlanned = false;
        (*entry)->takeBackup(module.entry().settings);
        return {};
    };
    const auto copy = call.plantFile().update(call.workspace().catalogue, edit);
    if (!copy)
        return copy.error().with(
            Text::tr("The module is set up, but the plant file still has it as planned."));
    printMessage(describeEarlierCopy(*copy));
    return {};
}

Result<Exit> runCommission(Invocation &call)
{
    const auto module = moduleToHandOver(call);
    if (!module)
        return module.error();
    PlantModule &planned = **module;
    if (!planned.model())
        return Error{Error::BadInput, Text::tr("A planned module needs a model."),
                     Text::tr("Choose its model.")};
    const UsedSpare used =
        call.arguments().has("overwrite") ? UsedSpare::Overwrite : UsedSpare::Refuse;
    auto status = handOver(call, planned, [&](const Target &spare, const auto &done) {
        planCommissioning(planned, spare, used, call.stop(), done);
    });
    if (!status || call.arguments().has("dry-run") || call.plantFile().path().isEmpty())
        return status;
    if (const auto recorded = recordCommissioned(call, planned); !recorded)
        return recorded.error();
    return status;
}

} // namespace

QList<Command> restoreCommands()
{
    const Options common = moduleOptions() << jsonOption();
    const Options scope{{"outputs", nullptr, Text::tr("Include the live outputs")},
                        {"addresses", nullptr,
                         Text::tr("Include address, baud rate, parity and network settings")}};
    const Options freshPlace{
        {"new-port", "DEVICE",
         Text::tr("Where the new module is (default: the line that it is for)")},
        {"new-host", "HOST[:PORT]",
         Text::tr("The same for an Ethernet module (default: its factory IP)")},
        {"new-address", "N", Text::tr("Its address (default: the factory's)")}};
    return {
        {"diff", "[FILE]", 0, 1, Text::tr("Compare modules with their saved settings"),
         "damctl diff --plant line4.damplant", scope + common, runDiff},
        {"restore", "[FILE]", 0, 1,
         Text::tr("Write the saved settings that differ, and read them back"),
         "damctl restore --port COM3 valves.json --dry-run",
         Options{dryRunOption()} + scope + common, runRestore},
        {"replace", "", 0, 0, Text::tr("Give a new module a dead one's settings and address"),
         "damctl replace --plant line4.damplant --module Feed --dry-run",
         Options{dryRunOption()} + freshPlace + common, runReplace},
        {"commission", "", 0, 0, Text::tr("Give a new module its planned settings and address"),
         "damctl commission --plant cabinet.damplant --module AO-02",
         Options{dryRunOption(),
                 {"overwrite", nullptr, Text::tr("Take a module that is not as from the factory")}}
             + freshPlace + common,
         runCommission}};
}

} // namespace dam::cli
