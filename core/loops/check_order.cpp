#include "loops/check_order.h"

#include "control/module_client.h"
#include "guide/simulation_check.h"

namespace dam {

CheckOrder CheckOrder::of(PlantModule &module, const PlantFile &file, const CheckItems &items,
                          const CheckOptions &options, const InputWatch &watch)
{
    return {module.entry(),
            file,
            module.isSimulated(),
            items,
            options,
            watch.board(),
            [&workspace = module.workspace()](const HistoryEntry &entry) {
                workspace.remember(entry);
            }};
}

CheckResult CheckOrder::begin(const CheckItem &item, const Snapshot &snapshot,
                              const Gauge &gauge) const
{
    return {.kind = item.kind,
            .module = entry.scriptName(),
            .tag = item.label.tag,
            .basis = CheckBasis::of(item.kind, entry, *item.channel, snapshot, file),
            .isSimulated = isSimulated,
            .unit = gauge.unit(),
            .decimals = gauge.decimals(),
            .tolerance = options.tolerance,
            .checker = options.checker.isEmpty() ? userName() : options.checker,
            .earlierId = item.result ? item.result->id : QString(),
            .note = options.note};
}

CheckResult CheckOrder::finish(CheckResult result) const
{
    if (result.verdict == CheckState::Open)
        return result;
    const HistoryEntry finished = result.toEntry();
    record(finished);
    result.id = finished.id();
    result.time = finished.time();
    return result;
}

QList<CheckResult> CheckOrder::leftOpen(const Snapshot &snapshot, const Error &error) const
{
    QList<CheckResult> results;
    for (const CheckItem &item : items) {
        results.append(begin(item, snapshot, {}));
        results.last().conclude(CheckState::Open, u"untested"_s, error.cause);
    }
    return results;
}

Result<> CheckOrder::prepare(ModuleClient &client)
{
    if (options.tolerance < CheckOptions::finestTolerance
        || options.tolerance > CheckOptions::coarsestTolerance) {
        return Error{Error::BadInput, Text::tr("The tolerance is out of range."),
                     Text::tr("Give one from %1 to %2, in percent of span.")
                         .arg(shortNumber(CheckOptions::finestTolerance),
                              shortNumber(CheckOptions::coarsestTolerance))};
    }
    if (const auto model = client.model(); !model)
        return model.error();
    if (isSimulated)
        return {};
    return storeIn(isSimulated, isServedBySimulator(client));
}

} // namespace dam
