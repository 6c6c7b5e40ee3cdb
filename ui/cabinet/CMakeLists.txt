dam_add_library(ui_cabinet
    SOURCES
        commission_panel.cpp commission_panel.h
        import_dialog.cpp import_dialog.h
        list_commands.cpp list_commands.h
        list_forms.cpp list_forms.h
    LINKS dam_ui_shared)
