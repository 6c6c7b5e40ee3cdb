dam_add_library(ui_plant
    SOURCES
        file_commands.cpp file_commands.h
        module_dialogs.cpp module_dialogs.h
        plant_commands.cpp plant_commands.h
        port_dialog.cpp port_dialog.h
    LINKS dam_ui_trend)
