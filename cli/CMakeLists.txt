dam_add_library(cli
    SOURCES
        backup_command.cpp
        bench_setting_commands.cpp
        calibrate_command.cpp
        check_command.cpp
        command.cpp command.h
        confirm_command.cpp
        console_operator.cpp console_operator.h
        damctl.cpp damctl.h
        difference_list.cpp difference_list.h
        finish_command.cpp
        history_commands.cpp
        io_list_commands.cpp
        list_commands.cpp
        listen_command.cpp
        listen_file.cpp listen_file.h
        listen_subjects.cpp listen_subjects.h
        loop_commands.cpp
        overheard_printer.cpp overheard_printer.h
        plant_records.cpp plant_records.h
        play_command.cpp
        point_commands.cpp
        record_output.cpp record_output.h
        records_command.cpp
        reference_command.cpp reference_command.h
        report_command.cpp
        restore_commands.cpp
        scripted_answers.cpp scripted_answers.h
        search_commands.cpp
        simulate_command.cpp
        trigger_commands.cpp trigger_commands.h
        watch_command.cpp
        watch_subjects.cpp watch_subjects.h
    LINKS dam_core)
