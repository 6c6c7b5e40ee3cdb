dam_add_library(link
    SOURCES
        blocking_io.cpp blocking_io.h
        device_identity_${DAM_SYSTEM}.cpp device_identity.h
        device_limits.cpp device_limits.h
        diagnosis.cpp diagnosis.h
        endpoint.cpp endpoint.h
        exchange.cpp exchange.h
        foreign_requests.cpp foreign_requests.h
        host_names.cpp host_names.h
        line.cpp line.h
        line_health.cpp line_health.h
        line_options.h
        line_pool.cpp line_pool.h
        link_context.h
        master.cpp master.h
        owed_replies.cpp owed_replies.h
        place.cpp place.h
        reply_sorter.cpp reply_sorter.h
        serial_device_${DAM_SYSTEM}.cpp serial_device.h
        serial_ports.cpp serial_ports.h
        serial_settings.cpp serial_settings.h
        serial_transport.cpp serial_transport.h
        silent_lines.cpp silent_lines.h
        station.cpp station.h
        tcp_transport.cpp tcp_transport.h
        traffic_log.cpp traffic_log.h
        transport.cpp transport.h
        wire.cpp wire.h
    LINKS dam_protocol Qt6::Network Qt6::SerialPort)
if(NOT WIN32)
    target_sources(dam_link PRIVATE port_claim_unix.cpp port_claim.h)
endif()
