#pragma once

#include "calibration/procedure.h"
#include "document/document.h"

namespace dam {

/// One channel in one range.
struct PlannedRun
{
    const Channel *channel = nullptr;
    const Range *range = nullptr;
    QList<Procedure::Stop> route;
    /// With no points yet.
    ChannelRun run;
};

/// Runs that are measured together, with one hook-up.
struct BenchStep
{
    /// In RunPlan::runs.
    QList<qsizetype> runs;
    Circuit circuit;
    Text instruction;
};

/// What a procedure comes to on one module, in an order that moves the leads least.
struct RunPlan
{
    QList<PlannedRun> runs;
    QList<BenchStep> steps;

    /// `snapshot` should hold every point. `meterAccuracy` stands in where the procedure has none.
    static Result<RunPlan> of(const Procedure &procedure, const Snapshot &snapshot,
                              const std::optional<Accuracy> &meterAccuracy = {});

    qsizetype pointCount() const;
    /// The test uncertainty ratio of each range, and what it means, a line for each.
    QList<Text> forecast() const;
    bool isReferenceCoarse() const;
};

/// The range that the meter is set to. A stated accuracy holds only on its own.
double meterRangeFor(const ChannelRun &run);

/// What a certificate of that run would lack. Empty if nothing.
Text describeLacking(const Procedure &procedure, const RunPlan &plan, Record record);

} // namespace dam
