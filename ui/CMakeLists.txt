dam_add_library(ui
    SOURCES
        calibration/bench_window.cpp calibration/bench_window.h
        calibration/history_page.cpp calibration/history_page.h
        calibration/record_view.cpp calibration/record_view.h
        calibration/reference_card.cpp calibration/reference_card.h
        calibration/reference_dialog.cpp calibration/reference_dialog.h
        calibration/run_guide.cpp calibration/run_guide.h
        calibration/setup_page.cpp calibration/setup_page.h
        calibration/trial_window.cpp calibration/trial_window.h
        damstudio.cpp damstudio.h
        listen/listen_dialogs.cpp listen/listen_dialogs.h
        listen/listen_window.cpp listen/listen_window.h
        listen/observer_view.cpp listen/observer_view.h
        listen/overheard_parts.cpp listen/overheard_parts.h
        listen/saved_traffic_window.cpp listen/saved_traffic_window.h
        models/list_model.h
        models/plant_tree_model.cpp models/plant_tree_model.h
        module/channel_cards.cpp module/channel_cards.h
        module/channels_tab.cpp
        module/communication_tab.cpp
        module/demo_bar.cpp module/demo_bar.h
        module/details_tab.cpp
        module/extras_tab.cpp
        module/job_window.cpp module/job_window.h
        module/joint_editor.cpp module/joint_editor.h
        module/knowledge_bar.cpp module/knowledge_bar.h
        module/module_binding.cpp module/module_binding.h
        module/module_page.cpp module/module_page.h
        module/module_tabs.h
        module/output_panel.cpp module/output_panel.h
        module/point_editor.cpp module/point_editor.h
        module/raw_panel.cpp module/raw_panel.h
        module/registers_tab.cpp
        module/safety_tab.cpp
        module/seven_segment.cpp module/seven_segment.h
        module/value_display.cpp module/value_display.h
        overview/channel_cells.cpp overview/channel_cells.h
        overview/channel_model.cpp overview/channel_model.h
        overview/channel_panel.cpp overview/channel_panel.h
        overview/channel_table.cpp overview/channel_table.h
        overview/channel_tasks.cpp overview/channel_tasks.h
        plant/check_dialog.cpp plant/check_dialog.h
        plant/compare_dialog.cpp plant/compare_dialog.h
        plant/module_dialogs.cpp plant/module_dialogs.h
        plant/module_warnings.cpp plant/module_warnings.h
        plant/plant_files.cpp plant/plant_files.h
        plant/plant_tasks.cpp plant/plant_tasks.h
        plant/port_dialog.cpp plant/port_dialog.h
        plant/replace_wizard.cpp plant/replace_wizard.h
        plant/sketch_dialog.cpp plant/sketch_dialog.h
        preferences.cpp preferences.h
        search/connection_form.cpp search/connection_form.h
        search/line_fields.cpp search/line_fields.h
        search/search_dialog.cpp search/search_dialog.h
        search/search_form.cpp search/search_form.h
        session.cpp session.h
        shell/help.cpp shell/help.h
        shell/log_tabs.cpp shell/log_tabs.h
        shell/main_window.cpp shell/main_window.h
        shell/menus.cpp shell/menus.h
        shell/plant_view.cpp shell/plant_view.h
        shell/status_area.cpp shell/status_area.h
        shell/welcome_page.cpp shell/welcome_page.h
        trend/plot_style.cpp trend/plot_style.h
        trend/sequence_dialog.cpp trend/sequence_dialog.h
        trend/source_picker.cpp trend/source_picker.h
        trend/trend_memory.cpp trend/trend_memory.h
        trend/trend_overlay.cpp trend/trend_overlay.h
        trend/trend_plot.cpp trend/trend_plot.h
        trend/trend_plot_export.cpp
        trend/trend_plot_input.cpp
        trend/trend_window.cpp trend/trend_window.h
        widgets/banner.cpp widgets/banner.h
        widgets/binding.cpp widgets/binding.h
        widgets/card_grid.cpp widgets/card_grid.h
        widgets/filtered_table.cpp widgets/filtered_table.h
        widgets/kit.cpp widgets/kit.h
        widgets/lamp_switch.cpp widgets/lamp_switch.h
        widgets/prompts/file_prompts.cpp widgets/prompts/file_prompts.h
        widgets/prompts/form_dialog.cpp widgets/prompts/form_dialog.h
        widgets/prompts/messages.cpp widgets/prompts/messages.h
        widgets/prompts/progress_dialog.cpp widgets/prompts/progress_dialog.h
        widgets/prompts/prompt.cpp widgets/prompts/prompt.h
        widgets/style.cpp widgets/style.h
        widgets/table_view.cpp widgets/table_view.h
        widgets/theme.cpp widgets/theme.h
        wiring/circuit_view.cpp wiring/circuit_view.h
        wiring/switch_view.cpp wiring/switch_view.h
        wiring/wiring_tab.cpp
    LINKS dam_core dam_window_data
        Qt6::Widgets Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
