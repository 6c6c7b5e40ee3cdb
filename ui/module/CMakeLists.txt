dam_add_library(ui_module
    SOURCES
        channel_cards.cpp channel_cards.h
        channels_tab.cpp
        communication_tab.cpp
        demo_bar.cpp demo_bar.h
        details_tab.cpp
        extras_tab.cpp
        joint_editor.cpp joint_editor.h
        knowledge_bar.cpp knowledge_bar.h
        module_page.cpp module_page.h
        module_tabs.h
        output_panel.cpp output_panel.h
        output_slider.cpp output_slider.h
        point_editor.cpp point_editor.h
        registers_tab.cpp
        safety_tab.cpp
        seven_segment.cpp seven_segment.h
        value_display.cpp value_display.h
        wiring_tab.cpp
    LINKS dam_ui_listen dam_ui_overview dam_ui_trial dam_ui_wiring)
