dam_add_library(ui_shell
    SOURCES
        damstudio.cpp damstudio.h
        draft_banner.cpp draft_banner.h
        go_to_box.cpp go_to_box.h
        go_to_index.cpp go_to_index.h
        help.cpp help.h
        main_window.cpp main_window.h
        menu_builder.cpp menu_builder.h
        menus.cpp menus.h
        page_stack.cpp page_stack.h
        pages.cpp pages.h
        plant_tree.cpp plant_tree.h
        plant_view.cpp plant_view.h
        status_area.cpp status_area.h
        tool_bar.cpp tool_bar.h
        welcome_page.cpp welcome_page.h
    LINKS dam_ui_calibration dam_ui_history dam_ui_loops dam_ui_module dam_ui_search dam_ui_settings)
