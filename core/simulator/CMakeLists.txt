dam_add_library(simulator
    SOURCES
        bus.cpp bus.h
        dam_3064.cpp dam_3064.h
        dam_3709.cpp dam_3709.h
        dam_e3041b.cpp dam_e3041b.h
        dam_e3056n.cpp dam_e3056n.h
        dam_e3062.cpp dam_e3062.h
        eeprom_module.cpp eeprom_module.h
        ethernet_module.cpp ethernet_module.h
        fault_plan.cpp fault_plan.h
        loopback_server.cpp loopback_server.h
        modbus_module.cpp modbus_module.h
        modbus_server.cpp modbus_server.h
        outlet.h
        pty_server.cpp pty_server.h
        serial_listener.cpp serial_listener.h
        server_front.cpp server_front.h
        virtual_meter.cpp virtual_meter.h
        virtual_module.cpp virtual_module.h
        virtual_network.cpp virtual_network.h
        virtual_output.h
        virtual_plc.cpp virtual_plc.h
    LINKS dam_link)
