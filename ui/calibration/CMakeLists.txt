dam_add_library(ui_calibration
    SOURCES
        bench_panel.cpp bench_panel.h
        history_page.cpp history_page.h
        record_view.cpp record_view.h
        reference_card.cpp reference_card.h
        reference_dialog.cpp reference_dialog.h
        setup_page.cpp setup_page.h
    LINKS dam_ui_guide dam_ui_trend)
