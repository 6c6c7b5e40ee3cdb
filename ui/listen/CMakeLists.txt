dam_add_library(ui_listen
    SOURCES
        listen_dialogs.cpp listen_dialogs.h
        listen_panel.cpp listen_panel.h
        observer_view.cpp observer_view.h
        overheard_parts.cpp overheard_parts.h
        saved_traffic_panel.cpp saved_traffic_panel.h
        trigger_page.cpp trigger_page.h
    LINKS dam_ui_trend)
