dam_add_library(cli
    SOURCES
        arguments.cpp arguments.h
        calibration_commands.cpp
        command.cpp command.h
        console.cpp console.h
        damctl.cpp damctl.h
        list_commands.cpp
        module_options.cpp module_options.h
        plant_commands.cpp
        play_command.cpp
        point_commands.cpp
        search_commands.cpp
        simulate_command.cpp
        watch_command.cpp
    LINKS dam_calibration dam_simulator dam_trend)
target_compile_definitions(dam_cli PRIVATE DAM_VERSION="${PROJECT_VERSION}")
