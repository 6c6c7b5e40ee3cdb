dam_add_library(guide
    SOURCES
        borrowed_output.cpp borrowed_output.h
        borrowed_ranges.cpp borrowed_ranges.h
        borrowed_settings.cpp borrowed_settings.h
        operator.cpp operator.h
        simulation_check.cpp simulation_check.h
    LINKS dam_control)
