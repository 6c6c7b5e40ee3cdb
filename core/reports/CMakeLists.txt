dam_add_library(reports
    SOURCES
        check.cpp check.h
        commissioning_report.cpp commissioning_report.h
        diagnostic_file.cpp diagnostic_file.h
        register_sheet.cpp register_sheet.h
        survey.cpp survey.h
    LINKS dam_plant dam_document)
