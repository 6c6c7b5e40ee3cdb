dam_add_library(calibration
    SOURCES
        bench.cpp bench.h
        bench_settings.cpp bench_settings.h
        certificate.cpp certificate.h
        channel_run.cpp channel_run.h
        error_chart.cpp error_chart.h
        evaluation.cpp evaluation.h
        input_probe.cpp input_probe.h
        output_probe.cpp output_probe.h
        probe.cpp probe.h
        procedure.cpp procedure.h
        record.cpp record.h
        record_format.cpp record_format.h
        record_store.cpp record_store.h
        register_entry.cpp register_entry.h
        result_table.cpp result_table.h
        run_plan.cpp run_plan.h
        uncertainty.cpp uncertainty.h
    LINKS dam_meter dam_guide dam_document)
