dam_add_library(settings
    SOURCES
        backup.cpp backup.h
        backup_file.cpp backup_file.h
        baseline.cpp baseline.h
        batch.cpp batch.h
        bulk_setting.cpp bulk_setting.h
        commissioning.cpp commissioning.h
        hand_over.cpp hand_over.h
        replacement.cpp replacement.h
        restore.cpp restore.h
        reversal.cpp reversal.h
        spare.cpp spare.h
    LINKS dam_plant dam_search)
