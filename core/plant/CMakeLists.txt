dam_add_library(plant
    SOURCES
        backup.cpp backup.h
        backup_file.cpp backup_file.h
        bulk_setting.cpp bulk_setting.h
        change_log.cpp change_log.h
        channel_state.cpp channel_state.h
        check.cpp check.h
        commissioning_report.cpp commissioning_report.h
        diagnostic_file.cpp diagnostic_file.h
        io_list.cpp io_list.h
        model_sketch.cpp model_sketch.h
        module_entry.cpp module_entry.h
        plant.cpp plant.h
        plant_file.cpp plant_file.h
        plant_format.cpp plant_format.h
        plant_job.cpp plant_job.h
        plant_module.cpp plant_module.h
        port_map.cpp port_map.h
        register_sheet.cpp register_sheet.h
        replacement.cpp replacement.h
        restore.cpp restore.h
        settings.cpp settings.h
        survey.cpp survey.h
        workspace.cpp workspace.h
    LINKS dam_watch dam_search dam_document)
