dam_add_library(base
    SOURCES
        clock.cpp clock.h
        error.cpp error.h
        file_access.cpp file_access_${DAM_SYSTEM}.cpp file_access.h
        files.cpp files.h
        fine_timers_${DAM_SYSTEM}.cpp fine_timers.h
        job.cpp job.h
        journal.h
        json_node.cpp json_node.h
        language.cpp language.h
        line_file.cpp line_file.h
        literals.h
        names.h
        progress.h
        result.h
        sleep_block.cpp sleep_block.h
        stopwatch.cpp stopwatch.h
        store.cpp store.h
        text.cpp text.h
        text_encoding.cpp text_encoding.h
        windows_handle.h
    LINKS Qt6::Core Threads::Threads $<$<PLATFORM_ID:Windows>:winmm>)
