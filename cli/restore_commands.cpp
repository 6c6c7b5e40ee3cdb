#include "base/text_encoding.h"
#include "cli/difference_list.h"
#include "plant/plant_job.h"
#include "settings/backup_file.h"
#include "settings/replacement.h"

namespace dam::cli {

namespace {

/// Modules, each with the settings that it should have.
struct SavedSettings
{
    QList<PlantModule *> modules;
    QList<Settings> settings;
};

/// How one module differed from its settings, and what is to be said of it.
struct ModuleDifferences
{
    QList<Difference> differences;
    Text remark;
    /// The command ends with "no": the module is not as saved.
    bool stillDiffers = false;
};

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
        saved.modules.append(module);
        saved.settings.append(entry.settings);
    }
    if (saved.modules.isEmpty() && lacksBackup)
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
    return SavedSettings{{*module}, {backup->settings}};
}

/// Does `work` on each module, and prints the differences that it gives.
Result<Exit> listDifferences(
    Invocation &call,
    const std::function<Result<ModuleDifferences>(ModuleClient &, const Settings &)> &work)
{
    const auto saved = savedSettings(call);
    if (!saved)
        return saved.error();
    const auto workOnOne = [&](ModuleClient &client, qsizetype i) {
        return work(client, saved->settings.at(i));
    };
    const auto results = waitFor<QList<Result<ModuleDifferences>>>([&](const auto &done) {
        fetchFromEach<ModuleDifferences>(saved->modules, workOnOne, {call.stop()}, done);
    });
    if (!call.operands().isEmpty() && !results.first())
        return results.first().error();

    DifferenceList list;
    Exit verdict = Exit::Done;
    for (qsizetype i = 0; i < results.size(); ++i) {
        if (!results[i])
            continue;
        PlantModule &module = *saved->modules[i];
        list.add(module.entry(), results[i]->differences);
        if (results[i]->stillDiffers)
            verdict = Exit::No;
        // Only now, so that remarks come in the plant's order.
        if (!results[i]->remark.isEmpty())
            emit module.noted(results[i]->remark);
    }
    const Exit status = worstOf(saved->modules, results);
    list.print(call, status == Exit::Done);
    return std::max(status, verdict);
}

Result<Exit> runDiff(Invocation &call)
{
    const Scope scope = readScope(call.arguments());
    const auto compareOne = [scope](ModuleClient &client,
                                    const Settings &settings) -> Result<ModuleDifferences> {
        const auto differences = compare(settings, client, scope);
        if (!differences)
            return differences.error();
        return ModuleDifferences{.differences = *differences,
                                 .stillDiffers = !differences->isEmpty()};
    };
    return listDifferences(call, compareOne);
}

Result<Exit> runRestore(Invocation &call)
{
    const Scope scope = readScope(call.arguments());
    const bool isDryRun = call.arguments().has("dry-run");
    call.followMovesIf([scope](const UnfinishedWork &work) {
        return scope.hasAddresses && work.kind == WorkKind::Restore;
    });
    const auto restoreOne = [&](ModuleClient &client,
                                const Settings &settings) -> Result<ModuleDifferences> {
        const auto plan = planRestore(client, settings, scope);
        if (!plan)
            return plan.error();
        if (isDryRun)
            return ModuleDifferences{plan->differences, Text::sentences(plan->writes.consequences)};
        if (plan->hasWork) {
            if (const auto restored = restore(client, *plan); !restored)
                return restored.error();
        }
        if (!plan->unwritable.isEmpty())
            return ModuleDifferences{plan->differences, plan->describeUnwritable(), true};
        if (plan->hasWork)
            return ModuleDifferences{plan->differences, Text::tr("Restored and read back.")};
        return ModuleDifferences{plan->differences};
    };
    return listDifferences(call, restoreOne);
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

Result<Exit> runReplace(Invocation &call)
{
    if (!call.arguments().has("plant") && !call.demo())
        return Error{Error::BadInput, Text::tr("No plant file is named."),
                     Text::tr("Give --plant, and the dead module with --module.")};
    const auto module = call.module();
    if (!module)
        return module.error();
    PlantModule &dead = **module;
    if (dead.snapshot().trouble)
        return *dead.snapshot().trouble;
    if (const auto replaceable = checkReplaceable(dead.entry()); !replaceable)
        return replaceable.error();
    const Target fresh = readFreshPlace(call, dead.entry());
    if (const auto checked = call.arguments().check(); !checked)
        return checked.error();

    printMessage(
        Text::tr("Looking for the new module at %1.").arg(fresh.station.describe(fresh.endpoint)));
    const auto plan = planReplacement(dead, fresh, call.stop());
    if (!plan)
        return plan.error();
    const bool isDryRun = call.arguments().has("dry-run");
    if (isDryRun) {
        printMessage(Text::sentences(plan->writes.consequences));
    } else {
        const auto left = replace(dead, fresh, *plan, call.stop());
        if (!left)
            return left.error();
        printMessage(*left);
    }

    DifferenceList list;
    list.add(dead.entry(), plan->differences);
    list.print(call, true);
    return isDryRun || plan->unwritable.isEmpty() ? Exit::Done : Exit::No;
}

} // namespace

QList<Command> restoreCommands()
{
    const Options common = moduleOptions() << jsonOption();
    const Options scope{{"outputs", nullptr, Text::tr("Include the live outputs")},
                        {"addresses", nullptr,
                         Text::tr("Include address, baud rate, parity and network settings")}};
    const Options freshPlace{
        {"new-port", "DEVICE", Text::tr("Where the new module is (default: the dead one's line)")},
        {"new-host", "HOST[:PORT]",
         Text::tr("The same for an Ethernet module (default: its factory IP)")},
        {"new-address", "N", Text::tr("Its address (default: the factory's)")}};
    return {{"diff", "[FILE]", 0, 1, Text::tr("Compare modules with their saved settings"),
             "damctl diff --plant line4.damplant", scope + common, runDiff},
            {"restore", "[FILE]", 0, 1,
             Text::tr("Write the saved settings that differ, and read them back"),
             "damctl restore --port COM3 valves.json --dry-run",
             Options{dryRunOption()} + scope + common, runRestore},
            {"replace", "", 0, 0, Text::tr("Give a new module a dead one's settings and address"),
             "damctl replace --plant line4.damplant --module Feed --dry-run",
             Options{dryRunOption()} + freshPlace + common, runReplace}};
}

} // namespace dam::cli
