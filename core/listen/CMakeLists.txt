dam_add_library(listen
    SOURCES
        cadence.cpp cadence.h
        line_listener.cpp line_listener.h
        line_observer.cpp line_observer.h
        line_splitter.cpp line_splitter.h
        listening.cpp listening.h
        log_clock.cpp log_clock.h
        log_format.cpp log_format.h
        log_reader.cpp log_reader.h
        log_words.cpp log_words.h
        master_faults.cpp master_faults.h
        overheard_module.cpp overheard_module.h
        overheard_words.cpp overheard_words.h
        plain_accesses.cpp plain_accesses.h
        poll_table.cpp poll_table.h
        register_image.cpp register_image.h
        setting_finder.cpp setting_finder.h
        tap.cpp tap.h
        traffic_decoder.cpp traffic_decoder.h
        traffic_file.cpp traffic_file.h
        traffic_input.cpp traffic_input.h
        traffic_recognition.cpp traffic_recognition.h
    LINKS dam_capture dam_plant)
