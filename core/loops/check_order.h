#pragma once

#include "guide/operator.h"
#include "loops/check_book.h"
#include "loops/input_watch.h"

namespace dam {

/// What the user chooses for loop checks and fail-safe tests.
struct CheckOptions
{
    static constexpr double usualTolerance = 2;
    static constexpr double finestTolerance = 0.01;
    /// With more, a stuck loop could pass.
    static constexpr double coarsestTolerance = 10;

    /// In percent of span.
    double tolerance = usualTolerance;
    /// By default the user's login name.
    QString checker;
    QString note;
    /// In a fail-safe test, a person is asked where nothing measures the output.
    bool asksWitness = false;
};

/// All that a check needs to know of the plant, as a value for its thread.
struct CheckOrder
{
    ModuleEntry entry;
    PlantFile file;
    bool isSimulated = false;
    /// All of the module, and of one kind.
    CheckItems items;
    CheckOptions options;
    /// Null if no other input can be read.
    std::shared_ptr<InputBoard> inputs;
    /// Takes each result as soon as it is complete.
    std::function<void(const HistoryEntry &)> record = [](const HistoryEntry &) {};

    /// Its results go into the plant's history.
    static CheckOrder of(PlantModule &module, const PlantFile &file, const CheckItems &items,
                         const CheckOptions &options, const InputWatch &watch);

    /// A result with all that is known before the check.
    CheckResult begin(const CheckItem &item, const Snapshot &snapshot, const Gauge &gauge) const;
    /// Records it unless it is open, and returns it with its id and time.
    CheckResult finish(CheckResult result) const;
    /// A result for each item, after a test that did not get to its end.
    QList<CheckResult> leftOpen(const Snapshot &snapshot, const Error &error) const;
    /// Also finds out whether the module is a simulated one.
    Result<> prepare(ModuleClient &client);
};

} // namespace dam
