dam_add_library(ui_wiring
    SOURCES
        circuit_view.cpp circuit_view.h
        switch_view.cpp switch_view.h
    LINKS dam_ui_shared)
