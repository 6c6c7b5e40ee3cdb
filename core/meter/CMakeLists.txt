dam_add_library(meter
    SOURCES
        accuracy.cpp accuracy.h
        meter_address.cpp meter_address.h
        meter_profile.cpp meter_profile.h
        reference.cpp reference.h
        rtd.cpp rtd.h
        scpi_meter.cpp scpi_meter.h
        scpi_reply.cpp scpi_reply.h
    LINKS dam_plant)
