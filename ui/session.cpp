#include "ui/session.h"

namespace dam::ui {

Session::Session(const QString &folder)
    : workspace(folder)
    , preferences(folder)
{
}

sim::DemoPlant &Session::startDemo()
{
    if (!demo)
        demo = std::make_unique<sim::DemoPlant>(workspace);
    return *demo;
}

Result<PlantModule *> Session::connectTo(const ModuleEntry &entry)
{
    auto module = plant.add(entry);
    if (module && !(*module)->isSimulated())
        preferences.addRecentConnection(entry.target, workspace.catalogue);
    return module;
}

} // namespace dam::ui
