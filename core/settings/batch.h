#pragma once

#include "plant/plant_job.h"
#include "settings/restore.h"

namespace dam {

// A restore, a copy, a setting for many channels and a replacement all go the same way: a batch is
// planned and shown, and runBatch() writes what was shown or nothing.

/// One module's share of a batch.
struct ModulePlan
{
    PlantModule *module = nullptr;
    /// Why it could not be planned. Such a module is left alone.
    std::optional<Error> failure;
    /// Each value that is to change, beside the present one.
    QList<Difference> changes;
    /// What will happen beyond that.
    QList<Text> consequences;
    /// Names the changes that cannot be written. Empty if all can.
    Text shortfall;
    bool offersFeeding = false;

    /// Checks the plan against the module again, and writes. It has no work if nothing is to do.
    Task task;
    /// Just before the task: fails if what the plan was made from has changed.
    std::function<Result<>()> checkSource = [] { return Result<>(); };
    /// After the task has succeeded. Returns what is left to say.
    std::function<Result<Text>()> conclude = [] { return Text(); };

    static ModulePlan of(PlantModule &module, const RestorePlan &plan);
    bool hasWork() const { return bool(task.work); }
};

Task taskOfWriting(const std::function<Result<>(ModuleClient &)> &work);

using Batch = QList<ModulePlan>;
/// One for each plan, with what is left to say.
using BatchOutcomes = QList<Result<Text>>;

/// The settings that a module is to have.
struct WantedSettings
{
    PlantModule *module = nullptr;
    /// Asked again before writing, since a file may have changed.
    std::function<Result<Settings>()> load;
    /// For a copy: the plant takes them as the module's saved ones once they are written.
    bool becomeSaved = false;
};

/// Reads the modules, and writes nothing.
void planRestores(const QList<WantedSettings> &wanted, Scope scope, const Progress &progress,
                  const Completion<Batch> &done);

QList<PlantModule *> modulesOf(const Batch &batch);

/// A module that fails does not hold up the others.
void runBatch(const Batch &batch, Feeding feeding, const Progress &progress,
              const Completion<BatchOutcomes> &done);

/// The error of each module that had work and failed, said of that module.
QList<Error> failuresOf(const Batch &batch, const BatchOutcomes &outcomes);

} // namespace dam
