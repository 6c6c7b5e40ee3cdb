dam_add_library(ui_history
    SOURCES
        baseline_tasks.cpp baseline_tasks.h
        history_view.cpp history_view.h
    LINKS dam_ui_shared)
