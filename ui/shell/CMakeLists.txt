dam_add_library(ui_shell
    SOURCES
        damstudio.cpp damstudio.h
        help.cpp help.h
        main_window.cpp main_window.h
        menus.cpp menus.h
        plant_view.cpp plant_view.h
        status_area.cpp status_area.h
        welcome_page.cpp welcome_page.h
    LINKS dam_ui_calibration dam_ui_module dam_ui_reports dam_ui_search dam_ui_settings)
