dam_add_library(capture
    SOURCES
        capture_reader.cpp capture_reader.h
        connection.cpp connection.h
        packet_reader.cpp packet_reader.h
        segment.cpp segment.h
        tcp_stream.cpp tcp_stream.h
        traffic_format.h
    LINKS dam_link)
