#include "ui/shared/session.h"

namespace dam::ui {

namespace {

// Soon enough for an alarm, and a thousand modules leave most of a core free.
constexpr auto restInterval = 1s;

} // namespace

Session::Session(const QString &folder)
    : workspace(folder)
    , preferences(folder)
{
    plant.setRestInterval(restInterval);
    triggers.follow(listening);
    QObject::connect(&triggers, &PlantTriggers::happened, &triggers,
                     [this](const Event &event) { workspace.events.add(event); });
}

sim::DemoPlant &Session::startDemo()
{
    if (!demo)
        demo = std::make_unique<sim::DemoPlant>(workspace);
    return *demo;
}

void Session::translateDemoNames()
{
    if (std::exchange(namesLanguage, currentLanguage()) == currentLanguage()
        || !plant.isPlayground() || !demo)
        return;
    const ModuleEntries before = demo->allEntries(
        currentLanguage() == Language::English ? Language::Chinese : Language::English);
    const ModuleEntries after = demo->allEntries(currentLanguage());
    for (PlantModule *module : plant.modules()) {
        for (qsizetype i = 0; i < before.size(); ++i) {
            if (const ModuleEntry &entry = module->entry();
                !entry.name.isEmpty() && entry.name == before[i].name)
                module->describe(after[i].name,
                                 entry.labels == before[i].labels ? after[i].labels : entry.labels);
        }
    }
    edits.clear();
}

Result<PlantModule *> Session::connectTo(const ModuleEntry &entry)
{
    auto module = plant.add(entry);
    if (module)
        lastAdded = entry.target;
    if (module && !(*module)->isSimulated())
        preferences.addRecentConnection(entry.target, workspace.catalogue);
    return module;
}

} // namespace dam::ui
