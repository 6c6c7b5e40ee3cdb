dam_add_library(ui_guide
    SOURCES
        job_panel.cpp job_panel.h
        question_panel.cpp question_panel.h
        window_operator.cpp window_operator.h
    LINKS dam_ui_wiring)
