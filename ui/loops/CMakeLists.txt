dam_add_library(ui_loops
    SOURCES
        check_list.cpp check_list.h
        check_panel.cpp check_panel.h
        loops_page.cpp loops_page.h
        punch_view.cpp punch_view.h
    LINKS dam_ui_guide dam_ui_reports)
