dam_add_library(ui_trial
    SOURCES
        sketch_dialog.cpp sketch_dialog.h
        trial_window.cpp trial_window.h
    LINKS dam_ui_guide)
