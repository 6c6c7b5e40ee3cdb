dam_add_library(ui_sequence
    SOURCES
        sequence_panel.cpp sequence_panel.h
    LINKS dam_ui_guide dam_ui_trend)
