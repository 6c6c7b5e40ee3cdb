dam_add_library(calibration
    SOURCES
        accuracy.cpp accuracy.h
        bench.cpp bench.h
        certificate.cpp certificate.h
        channel_run.cpp channel_run.h
        error_chart.cpp error_chart.h
        evaluation.cpp evaluation.h
        glance.cpp glance.h
        input_probe.cpp input_probe.h
        meter_address.cpp meter_address.h
        meter_profile.cpp meter_profile.h
        output_probe.cpp output_probe.h
        probe.cpp probe.h
        procedure.cpp procedure.h
        record.cpp record.h
        record_format.cpp record_format.h
        record_store.cpp record_store.h
        reference.cpp reference.h
        remote_technician.cpp remote_technician.h
        result_table.cpp result_table.h
        rtd.cpp rtd.h
        scale_trial.cpp scale_trial.h
        scale_variants.cpp scale_variants.h
        scpi_meter.cpp scpi_meter.h
        scpi_reply.cpp scpi_reply.h
        simulation_check.cpp simulation_check.h
        technician.h
        trial.cpp trial.h
        trial_finding.h
        witness.h
    LINKS dam_plant)
