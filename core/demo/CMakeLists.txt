dam_add_library(demo
    SOURCES
        demo_plant.cpp demo_plant.h
        demo_server.cpp demo_server.h
    LINKS dam_simulator dam_plant dam_meter)
