dam_add_library(ui_widgets
    SOURCES
        banner.cpp banner.h
        binding.cpp binding.h
        card_grid.cpp card_grid.h
        icons.cpp icons.h
        kit.cpp kit.h
        lamp_switch.cpp lamp_switch.h
        panel_tabs.cpp panel_tabs.h
        prompts/file_prompts.cpp prompts/file_prompts.h
        prompts/form_dialog.cpp prompts/form_dialog.h
        prompts/line_prompt.cpp prompts/line_prompt.h
        prompts/messages.cpp prompts/messages.h
        prompts/progress_dialog.cpp prompts/progress_dialog.h
        prompts/prompt.cpp prompts/prompt.h
        shapes.cpp shapes.h
        style.cpp style.h
        table_commands.cpp table_commands.h
        table_view.cpp table_view.h
        theme.cpp theme.h
    LINKS dam_table dam_window_data Qt6::Widgets Qt6::Svg)
