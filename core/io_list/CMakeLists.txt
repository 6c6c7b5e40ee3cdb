dam_add_library(io_list
    SOURCES
        failure_settings.cpp failure_settings.h
        list_choices.cpp list_choices.h
        list_export.cpp list_export.h
        list_heading.cpp list_heading.h
        list_import.cpp list_import.h
        list_modules.cpp list_modules.h
        list_row.cpp list_row.h
        list_table.cpp list_table.h
        pasted_labels.cpp pasted_labels.h
    LINKS dam_plant)
