dam_add_library(trigger
    SOURCES
        evidence.cpp evidence.h
        followed_file.cpp followed_file.h
        incident.cpp incident.h
        incident_store.cpp incident_store.h
        overheard_trend.cpp overheard_trend.h
        plant_triggers.cpp plant_triggers.h
        traffic_digest.cpp traffic_digest.h
        trigger.cpp trigger.h
        trigger_watch.cpp trigger_watch.h
    LINKS dam_document dam_listen dam_trend)
