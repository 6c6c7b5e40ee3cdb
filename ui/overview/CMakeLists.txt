dam_add_library(ui_overview
    SOURCES
        channel_cells.cpp channel_cells.h
        channel_model.cpp channel_model.h
        channel_panel.cpp channel_panel.h
        channel_table.cpp channel_table.h
        channel_tasks.cpp channel_tasks.h
    LINKS dam_ui_cabinet dam_ui_sequence)
