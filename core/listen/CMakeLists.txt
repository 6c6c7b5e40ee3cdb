dam_add_library(listen
    SOURCES
        cadence.cpp cadence.h
        hex_dump.cpp hex_dump.h
        line_listener.cpp line_listener.h
        line_observer.cpp line_observer.h
        listening.cpp listening.h
        master_faults.cpp master_faults.h
        overheard_module.cpp overheard_module.h
        overheard_words.cpp overheard_words.h
        poll_table.cpp poll_table.h
        register_image.cpp register_image.h
        replay.cpp replay.h
        setting_finder.cpp setting_finder.h
        tap.cpp tap.h
        traffic_file.cpp traffic_file.h
        traffic_recognition.cpp traffic_recognition.h
    LINKS dam_plant)
