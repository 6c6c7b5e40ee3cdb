dam_add_library(control
    SOURCES
        actions.cpp actions.h
        alarm_change.cpp alarm_change.h
        assignment.cpp assignment.h
        change.h
        event.h
        identity.cpp identity.h
        module_client.cpp module_client.h
        module_state.cpp module_state.h
        note_file.cpp note_file.h
        notes.cpp notes.h
        pending_moves.cpp pending_moves.h
        plan_checks.cpp plan_checks.h
        plan_runner.cpp plan_runner.h
        plan_step.h
        range_change.cpp range_change.h
        raw_access.cpp raw_access.h
        relocation.cpp relocation.h
        safe_order.cpp safe_order.h
        safety_summary.cpp safety_summary.h
        snapshot.cpp snapshot.h
        takeover.cpp takeover.h
        unfinished_work.cpp unfinished_work.h
        verified_write.cpp verified_write.h
        work_folder.cpp work_folder.h
        write_plan.cpp write_plan.h
        write_procedure.cpp write_procedure.h
    LINKS dam_catalogue)
