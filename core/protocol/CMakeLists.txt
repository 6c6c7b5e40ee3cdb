dam_add_library(protocol
    SOURCES
        ascii_framing.cpp ascii_framing.h
        block.cpp block.h
        bytes.cpp bytes.h
        dialogue.cpp dialogue.h
        dialogue_reader.cpp dialogue_reader.h
        framing.cpp framing.h
        link_framing.cpp link_framing.h
        modbus_framing.cpp modbus_framing.h
        reply_ledger.cpp reply_ledger.h
        reply_reader.cpp reply_reader.h
        request.cpp request.h
        rtu_framing.cpp rtu_framing.h
        tcp_dialogue_reader.cpp tcp_dialogue_reader.h
        tcp_framing.cpp tcp_framing.h
    LINKS dam_base)
