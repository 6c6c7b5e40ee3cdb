dam_add_library(ui_models
    SOURCES
        list_model.h
        plant_tree_model.cpp plant_tree_model.h
    LINKS dam_ui_widgets dam_core)
