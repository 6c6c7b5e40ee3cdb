dam_add_library(trend
    SOURCES
        column_heading.cpp column_heading.h
        history.cpp history.h
        live_trend.cpp live_trend.h
        player.cpp player.h
        recorder.cpp recorder.h
        recording_file.cpp recording_file.h
        recording_reader.cpp recording_reader.h
        recording_writer.cpp recording_writer.h
        round_gatherer.cpp round_gatherer.h
        sequence.cpp sequence.h
        sequence_columns.cpp sequence_columns.h
        sequence_table.cpp sequence_table.h
        signal.cpp signal.h
        table_head.cpp table_head.h
        table_units.cpp table_units.h
        trace.cpp trace.h
    LINKS dam_plant)
