dam_add_library(calibration
    SOURCES
        bench.cpp bench.h
        certificate.cpp certificate.h
        channel_run.cpp channel_run.h
        error_chart.cpp error_chart.h
        evaluation.cpp evaluation.h
        meter_profile.cpp meter_profile.h
        procedure.cpp procedure.h
        record.cpp record.h
        record_store.cpp record_store.h
        remote_technician.cpp remote_technician.h
        result_table.cpp result_table.h
        rtd.cpp rtd.h
        scpi_meter.cpp scpi_meter.h
    LINKS dam_plant)
