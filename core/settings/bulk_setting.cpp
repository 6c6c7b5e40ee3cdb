#include "settings/bulk_setting.h"

#include "catalogue/value_format.h"
#include "control/write_procedure.h"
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

void describe(BulkPlan &bulk, const PlantModule &module, const WritePlan &plan)
{
    for (const Write &write : plan.asked) {
        const Point &point = *write.point;
        bulk.lines.append(Text::plain(u"%1 · %2:  %3 → %4"_s)
                              .arg(module.title(), module.entry().titleOf(point),
                                   displayText(point, module.reading(&point)),
                                   displayText(point, write.value, write.range)));
    }
    for (const Text &consequence : plan.consequences)
        bulk.lines.append(Text::plain(u"    %1"_s).arg(consequence));
}

Result<> sumUpBulk(const QList<Text> &titles, const QList<Result<>> &outcomes)
{
    constexpr int mostListed = 8;
    QList<Text> failures;
    for (qsizetype i = 0; i < outcomes.size(); ++i) {
        if (!outcomes[i])
            failures.append(Text::tr("%1: %2").arg(titles[i], outcomes[i].error().text()));
    }
    if (failures.isEmpty())
        return {};
    const Text count =
        Text::tr("%1 of %2 modules were not set.").arg(failures.size(), outcomes.size());
    return Error{Error::Refused,
                 Text::joined(QList{count} + failures.mid(0, mostListed), Text::plain(u"\n"_s)),
                 Text::tr("The Changes tab lists what was written. Set the rest again.")};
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

Result<BulkPlan> planBulk(const QList<PlantChannel> &channels, Role role, const QString &value)
{
    BulkPlan bulk;
    QHash<const PlantModule *, Assignments> assignments;
    for (const PlantChannel &row : channels) {
        const Point *point = ownSetting(row, role);
        if (!point)
            continue;
        if (!assignments.contains(row.module))
            bulk.modules.append(row.module);
        assignments[row.module].append({point->name, value});
        ++bulk.channelCount;
    }
    bulk.leftOut = channels.size() - bulk.channelCount;
    for (const PlantModule *module : std::as_const(bulk.modules)) {
        const auto plan = module->previewTyped(assignments[module]);
        if (!plan)
            return plan.error().about(module->title().toString());
        bulk.plans.append(*plan);
        describe(bulk, *module, *plan);
        if (const Text remark = module->entry().remarkOn(assignments[module]); !remark.isEmpty())
            bulk.lines.append(Text::plain(u"    %1"_s).arg(remark));
    }
    return bulk;
}

void carryOutBulk(const BulkPlan &plan, const Progress &progress, const Completion<Result<>> &done)
{
    QList<Text> titles;
    for (const PlantModule *module : plan.modules)
        titles.append(module->title());
    const auto write = [plans = plan.plans](ModuleClient &client, qsizetype i) {
        return carryOutConfirmed(client, plans.at(i));
    };
    runOnEach(
        plan.modules, Text::tr("Writing the settings"), write, progress,
        [titles, done](const QList<Result<>> &outcomes) { done(sumUpBulk(titles, outcomes)); });
}

} // namespace dam
