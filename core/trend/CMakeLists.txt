dam_add_library(trend
    SOURCES
        history.cpp history.h
        live_trend.cpp live_trend.h
        signal.cpp signal.h
        trace.cpp trace.h
    LINKS dam_plant)
