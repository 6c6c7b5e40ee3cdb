dam_add_library(ui_calibration
    SOURCES
        bench_window.cpp bench_window.h
        history_page.cpp history_page.h
        record_view.cpp record_view.h
        reference_card.cpp reference_card.h
        reference_dialog.cpp reference_dialog.h
        run_guide.cpp run_guide.h
        setup_page.cpp setup_page.h
    LINKS dam_ui_trend dam_ui_wiring)
