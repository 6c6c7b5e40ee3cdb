dam_add_library(ui_settings
    SOURCES
        compare_dialog.cpp compare_dialog.h
        plant_tasks.cpp plant_tasks.h
        replace_wizard.cpp replace_wizard.h
    LINKS dam_ui_plant)
