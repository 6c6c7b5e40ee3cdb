dam_add_library(recording
    SOURCES
        recorder.cpp recorder.h
        recording_file.cpp recording_file.h
        recording_reader.cpp recording_reader.h
        recording_writer.cpp recording_writer.h
        round_gatherer.cpp round_gatherer.h
    LINKS dam_trend)
