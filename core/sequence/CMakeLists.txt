dam_add_library(sequence
    SOURCES
        player.cpp player.h
        sequence.cpp sequence.h
        sequence_columns.cpp sequence_columns.h
        sequence_table.cpp sequence_table.h
    LINKS dam_plant dam_guide)
