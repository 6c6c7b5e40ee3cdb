dam_add_library(document
    SOURCES
        document.cpp document.h
    LINKS dam_base Qt6::Gui)
