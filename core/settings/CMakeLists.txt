dam_add_library(settings
    SOURCES
        backup.cpp backup.h
        backup_file.cpp backup_file.h
        bulk_setting.cpp bulk_setting.h
        io_list.cpp io_list.h
        replacement.cpp replacement.h
        restore.cpp restore.h
    LINKS dam_plant)
