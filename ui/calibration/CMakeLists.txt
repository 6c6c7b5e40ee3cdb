dam_add_library(ui_calibration
    SOURCES
        bench_panel.cpp bench_panel.h
        history_page.cpp history_page.h
        laboratory_form.cpp laboratory_form.h
        procedure_form.cpp procedure_form.h
        record_view.cpp record_view.h
        reference_card.cpp reference_card.h
        reference_dialog.cpp reference_dialog.h
        register_page.cpp register_page.h
        register_table.cpp register_table.h
        setup_page.cpp setup_page.h
    LINKS dam_ui_guide dam_ui_trend)
