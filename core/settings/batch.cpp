#include "settings/batch.h"

#include "settings/backup.h"

namespace dam {

namespace {

ModulePlan planFor(const WantedSettings &wanted, const Result<RestorePlan> &restore)
{
    if (!restore)
        return {.module = wanted.module, .failure = restore.error()};
    ModulePlan plan = ModulePlan::of(*wanted.module, *restore);
    plan.checkSource = [load = wanted.load, shown = restore->settings]() -> Result<> {
        if (const auto settings = load(); !settings || *settings != shown)
            return planChangedError({});
        return {};
    };
    if (wanted.becomeSaved) {
        plan.conclude = [module = wanted.module, settings = restore->settings] {
            PointList points;
            for (const Write &setting : settings)
                points.append(setting.point);
            acceptSettings(*module, points);
            return Text();
        };
    }
    return plan;
}

Result<> feedIfAccepted(const ModulePlan &plan, Feeding feeding)
{
    if (plan.offersFeeding && feeding == Feeding::Accepted)
        return plan.module->startFeeding();
    return {};
}

// A watchdog is fed before it is started, unless the module to be fed is not there yet.
Result<> prepare(const ModulePlan &plan, Feeding feeding)
{
    if (plan.failure)
        return *plan.failure;
    if (!plan.hasWork())
        return {};
    if (auto unchanged = plan.checkSource(); !unchanged || plan.task.worksOffline)
        return unchanged;
    return feedIfAccepted(plan, feeding);
}

Result<Text> concludeWritten(const ModulePlan &plan, Feeding feeding)
{
    auto left = plan.conclude();
    if (!left)
        return left;
    if (const auto fed = feedIfAccepted(plan, feeding); !fed)
        return fed.error();
    return left;
}

} // namespace

Task taskOfWriting(const std::function<Result<>(ModuleClient &)> &work)
{
    return {.title = Text::tr("Writing the settings"),
            .work = work,
            .success = Text::tr("The settings are written.")};
}

ModulePlan ModulePlan::of(PlantModule &module, const RestorePlan &plan)
{
    ModulePlan own{.module = &module,
                   .changes = plan.differences,
                   .consequences = plan.writes.consequences,
                   .shortfall = plan.describeUnwritable(),
                   .offersFeeding = module.offersFeeding(plan.writes)};
    if (plan.hasWork)
        own.task = taskOfWriting([plan](ModuleClient &client) { return restore(client, plan); });
    return own;
}

void planRestores(const QList<WantedSettings> &wanted, Scope scope, const Progress &progress,
                  const Completion<Batch> &done)
{
    QList<PlantModule *> modules;
    QList<Result<Settings>> settings;
    for (const WantedSettings &each : wanted) {
        modules.append(each.module);
        settings.append(each.load());
    }
    const auto plan = [settings, scope](ModuleClient &client, qsizetype i) -> Result<RestorePlan> {
        if (!settings.at(i))
            return settings.at(i).error();
        return planRestore(client, *settings.at(i), scope);
    };
    const auto gather = [wanted, done](const QList<Result<RestorePlan>> &plans) {
        Batch batch;
        for (qsizetype i = 0; i < plans.size(); ++i)
            batch.append(planFor(wanted[i], plans[i]));
        done(batch);
    };
    fetchFromEach<RestorePlan>(modules, plan, progress, gather);
}

QList<PlantModule *> modulesOf(const Batch &batch)
{
    QList<PlantModule *> modules;
    for (const ModulePlan &plan : batch)
        modules.append(plan.module);
    return modules;
}

void runBatch(const Batch &batch, Feeding feeding, const Progress &progress,
              const Completion<BatchOutcomes> &done)
{
    BatchOutcomes outcomes(batch.size(), Text());
    QList<qsizetype> started;
    QList<PlantModule *> modules;
    QList<Task> tasks;
    for (qsizetype i = 0; i < batch.size(); ++i) {
        if (const auto ready = prepare(batch[i], feeding); !ready) {
            outcomes[i] = ready.error();
        } else if (batch[i].hasWork()) {
            started.append(i);
            modules.append(batch[i].module);
            tasks.append(batch[i].task);
        }
    }
    runOnEach(modules, tasks, progress, [=](const QList<Result<>> &written) mutable {
        for (qsizetype i = 0; i < started.size(); ++i) {
            if (written[i])
                outcomes[started[i]] = concludeWritten(batch[started[i]], feeding);
            else
                outcomes[started[i]] = written[i].error();
        }
        done(outcomes);
    });
}

QList<Error> failuresOf(const Batch &batch, const BatchOutcomes &outcomes)
{
    QList<Error> failures;
    for (qsizetype i = 0; i < batch.size(); ++i) {
        if (batch[i].hasWork() && !outcomes[i])
            failures.append(outcomes[i].error().about(batch[i].module->title().toString()));
    }
    return failures;
}

} // namespace dam
