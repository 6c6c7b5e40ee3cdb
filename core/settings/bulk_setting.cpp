#include "settings/bulk_setting.h"

#include "catalogue/value_format.h"
#include "control/write_procedure.h"
#include "plant/planning.h"
#include "plant/plant_job.h"

namespace dam {

namespace {

/// A rate that all channels share is no channel's own.
const Point *ownSetting(const PlantChannel &row, Role role)
{
    const Point *point = row.point(role);
    if (!point || point->access != Access::ReadWrite || point->channel < 0)
        return nullptr;
    // A channel with an output for each of its alarms has no one value for this.
    if (role != Role::AlarmOutput || point->name.endsWith(u".alarm_output"))
        return point;
    return nullptr;
}

Result<ModulePlan> planOffline(PlantModule &module, const Assignments &assignments)
{
    const auto settings = settingsAfter(module.entry(), assignments);
    if (!settings)
        return settings.error().about(module.title().toString());
    ModulePlan plan{
        .module = &module,
        .consequences = {Text::tr("It is only planned, so only the plant file changes.")}};
    for (const Assignment &assignment : assignments) {
        const Point *point = module.model()->point(assignment.point);
        plan.changes.append({*writeOf(*settings, point), module.reading(point)});
    }
    plan.conclude = [&module, assignments] {
        module.plan(assignments);
        return Text();
    };
    plan.task = {.work = [](ModuleClient &) { return Result<>(); }, .worksOffline = true};
    return plan;
}

Result<ModulePlan> planAssignments(PlantModule &module, const Assignments &assignments)
{
    if (module.isPlanned())
        return planOffline(module, assignments);
    const auto writes = module.previewTyped(assignments);
    if (!writes)
        return writes.error().about(module.title().toString());
    ModulePlan plan{.module = &module, .consequences = writes->consequences};
    for (const Write &write : writes->asked)
        plan.changes.append({write, module.reading(write.point)});
    if (const Text remark = module.entry().remarkOn(assignments); !remark.isEmpty())
        plan.consequences.append(remark);
    plan.task = taskOfWriting(
        [shown = *writes](ModuleClient &client) { return carryOutConfirmed(client, shown); });
    return plan;
}

} // namespace

QList<Role> settingsOfAny(const QList<PlantChannel> &channels)
{
    QList<Role> roles{Role::Range,     Role::PowerOn,          Role::Safe,
                      Role::Emergency, Role::EmergencyEnabled, Role::Rate,
                      Role::LowLimit,  Role::HighLimit,        Role::AlarmOutput};
    roles.removeIf([&](Role role) {
        return std::ranges::none_of(
            channels, [role](const PlantChannel &row) { return ownSetting(row, role) != nullptr; });
    });
    return roles;
}

Result<Batch> planBulk(const QList<PlantChannel> &channels, Role role, const QString &value)
{
    QList<PlantModule *> modules;
    QHash<const PlantModule *, Assignments> assignments;
    for (const PlantChannel &row : channels) {
        const Point *point = ownSetting(row, role);
        if (!point)
            continue;
        if (!assignments.contains(row.module))
            modules.append(row.module);
        assignments[row.module].append({point->name, value});
    }

    Batch batch;
    for (PlantModule *module : std::as_const(modules)) {
        const auto plan = planAssignments(*module, assignments[module]);
        if (!plan)
            return plan.error();
        batch.append(*plan);
    }
    return batch;
}

} // namespace dam
