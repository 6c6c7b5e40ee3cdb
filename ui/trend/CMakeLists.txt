dam_add_library(ui_trend
    SOURCES
        plot_style.cpp plot_style.h
        source_picker.cpp source_picker.h
        trend_memory.cpp trend_memory.h
        trend_overlay.cpp trend_overlay.h
        trend_plot.cpp trend_plot.h
        trend_plot_export.cpp
        trend_plot_input.cpp
        trend_panel.cpp trend_panel.h
    LINKS dam_ui_shared QCustomPlotQt6::QCustomPlotQt6)
