dam_add_library(ui_plant
    SOURCES
        module_dialogs.cpp module_dialogs.h
        plant_files.cpp plant_files.h
        port_dialog.cpp port_dialog.h
    LINKS dam_ui_trend)
