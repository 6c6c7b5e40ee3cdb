dam_add_library(ui_reports
    SOURCES
        check_dialog.cpp check_dialog.h
    LINKS dam_ui_shared)
