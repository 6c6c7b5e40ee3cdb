dam_add_library(reports
    SOURCES
        check.cpp check.h
        handover_report.cpp handover_report.h
        diagnostic_file.cpp diagnostic_file.h
        handover.cpp handover.h
        punch_list.cpp punch_list.h
        register_sheet.cpp register_sheet.h
    LINKS dam_loops dam_calibration)
