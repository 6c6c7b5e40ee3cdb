dam_add_library(ui_reports
    SOURCES
        check_dialog.cpp check_dialog.h
        report_tasks.cpp report_tasks.h
    LINKS dam_ui_shared)
