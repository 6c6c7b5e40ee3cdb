dam_add_library(ui_widgets
    SOURCES
        banner.cpp banner.h
        binding.cpp binding.h
        card_grid.cpp card_grid.h
        filtered_table.cpp filtered_table.h
        kit.cpp kit.h
        lamp_switch.cpp lamp_switch.h
        prompts/file_prompts.cpp prompts/file_prompts.h
        prompts/form_dialog.cpp prompts/form_dialog.h
        prompts/messages.cpp prompts/messages.h
        prompts/progress_dialog.cpp prompts/progress_dialog.h
        prompts/prompt.cpp prompts/prompt.h
        style.cpp style.h
        table_view.cpp table_view.h
        theme.cpp theme.h
    LINKS dam_base dam_window_data Qt6::Widgets Qt6::Svg)
