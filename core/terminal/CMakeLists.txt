dam_add_library(terminal
    SOURCES
        arguments.cpp arguments.h
        console.cpp console.h
        end_requests_${DAM_SYSTEM}.cpp end_requests.h
        exit_status.cpp exit_status.h
        interruption.cpp interruption.h
        module_options.cpp module_options.h
        output.cpp output.h
        output_queue.cpp output_queue.h
        standard_stream_${DAM_SYSTEM}.cpp standard_stream.h
    LINKS dam_demo)
target_compile_definitions(dam_terminal PRIVATE DAM_VERSION="${PROJECT_VERSION}")
