dam_add_library(ui_search
    SOURCES
        search_dialog.cpp search_dialog.h
        search_form.cpp search_form.h
    LINKS dam_ui_listen)
