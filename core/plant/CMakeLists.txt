dam_add_library(plant
    SOURCES
        channel_state.cpp channel_state.h
        drafts.cpp drafts.h
        edit_history.cpp edit_history.h
        entry_changes.cpp entry_changes.h
        event_archive.cpp event_archive.h
        module_entry.cpp module_entry.h
        planning.cpp planning.h
        plant.cpp plant.h
        plant_file.cpp plant_file.h
        plant_format.cpp plant_format.h
        plant_job.cpp plant_job.h
        plant_module.cpp plant_module.h
        port_map.cpp port_map.h
        saved_settings.cpp saved_settings.h
        survey.cpp survey.h
        workspace.cpp workspace.h
    LINKS dam_watch dam_history)
