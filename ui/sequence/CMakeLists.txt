dam_add_library(ui_sequence
    SOURCES
        sequence_dialog.cpp sequence_dialog.h
    LINKS dam_ui_guide dam_ui_trend)
