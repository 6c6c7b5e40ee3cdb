dam_add_library(table
    SOURCES
        column_heading.cpp column_heading.h
        csv_reader.cpp csv_reader.h
        csv_writer.cpp csv_writer.h
        table_head.cpp table_head.h
        table_units.cpp table_units.h
    LINKS dam_catalogue)
