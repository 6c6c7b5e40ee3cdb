dam_add_library(guide
    SOURCES
        simulation_check.cpp simulation_check.h
        witness.h
    LINKS dam_control)
