dam_add_library(ui_trial
    SOURCES
        sketch_dialog.cpp sketch_dialog.h
        trial_panel.cpp trial_panel.h
    LINKS dam_ui_guide)
