dam_add_library(sketch
    SOURCES
        model_sketch.cpp model_sketch.h
    LINKS dam_plant)
