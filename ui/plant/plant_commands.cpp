#include "ui/plant/plant_commands.h"

#include "ui/shared/module_binding.h"
#include "ui/shared/module_warnings.h"
#include "ui/widgets/prompts/messages.h"

namespace dam::ui {

bool areConnected(const QList<PlantModule *> &modules)
{
    return !std::ranges::all_of(modules, &PlantModule::isDisconnected);
}

void toggleConnection(QWidget *parent, Plant &plant, const QList<PlantModule *> &modules)
{
    if (!areConnected(modules)) {
        plant.connectLinesOf(modules);
        return;
    }
    const QList<PlantModule *> all = plant.modulesOnLinesOf(modules);
    confirmLeaving(contextFor(parent, all), all, Text::tr("Disconnect"),
                   [parent, &plant, all] { showErrors(parent, plant.disconnectLinesOf(all)); });
}

void toggleMonitorOnly(QWidget *parent, Plant &plant)
{
    QList<PlantModule *> fed = plant.modules();
    fed.removeIf([](const PlantModule *module) { return !module->isFeeding(); });
    confirmLeaving(parent, fed, Text::tr("Stop feeding"),
                   [parent, &plant, isOn = !plant.isMonitorOnly()] {
                       succeeded(parent, plant.setMonitorOnly(isOn));
                   });
}

void takeEditStep(QWidget *parent, Session &session, EditHistory::Direction direction)
{
    const QList<PlantModule *> left = session.edits.modulesLeftByNext(direction);
    const auto take = [parent, &session, direction] {
        succeeded(parent, session.edits.take(direction));
    };
    // A busy module refuses the step, so there is nothing to warn of.
    if (std::ranges::any_of(left, &PlantModule::isBusy))
        take();
    else
        confirmLeaving(contextFor(parent, left), left, Text::tr("Continue"), take);
}

} // namespace dam::ui
