dam_add_library(ui_listen
    SOURCES
        listen_dialogs.cpp listen_dialogs.h
        listen_window.cpp listen_window.h
        observer_view.cpp observer_view.h
        overheard_parts.cpp overheard_parts.h
        saved_traffic_window.cpp saved_traffic_window.h
    LINKS dam_ui_shared)
