#pragma once

#include "demo/demo_plant.h"
#include "history/history_reader.h"
#include "listen/listening.h"
#include "plant/drafts.h"
#include "plant/edit_history.h"
#include "plant/event_archive.h"
#include "recording/recorder.h"
#include "terminal/exit_status.h"
#include "trigger/plant_triggers.h"
#include "ui/shared/preferences.h"

namespace dam::ui {

/// All that the window works on. It outlives every widget.
struct Session
{
    explicit Session(const QString &folder);

    /// Makes the simulated ports and hosts exist. They stay until the program ends.
    sim::DemoPlant &startDemo();
    /// The names that the demo gave follow the language; the user's own stay.
    void translateDemoNames();
    /// Adds a module that the user has named, and remembers the connection.
    Result<PlantModule *> connectTo(const ModuleEntry &entry);

    Workspace workspace;
    Preferences preferences;
    std::unique_ptr<sim::DemoPlant> demo; // ends after the modules that talk to it
    Plant plant{workspace};
    EditHistory edits{plant};
    Drafts drafts{plant};
    EventArchive archive{plant};
    HistoryReader history{workspace.history};
    Listening listening{plant};
    LiveTrend trend{plant, LiveTrend::WholePlant};
    PlantTriggers triggers{plant};
    Recorder recorder{workspace.events};
    /// The module that was last added by hand, where the next one is likely to be.
    std::optional<Target> lastAdded;
    Language namesLanguage = currentLanguage();
    /// Not Done if a job could not end in order when the window closed.
    terminal::Exit exitStatus = terminal::Exit::Done;
};

} // namespace dam::ui
