dam_add_library(history
    SOURCES
        change_log.cpp change_log.h
        history_entry.cpp history_entry.h
        history_reader.cpp history_reader.h
        plant_history.cpp plant_history.h
    LINKS dam_control dam_table)
