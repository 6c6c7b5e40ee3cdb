dam_add_library(ui_shared
    SOURCES
        batch_view.cpp batch_view.h
        connection_form.cpp connection_form.h
        language_choice.cpp language_choice.h
        line_fields.cpp line_fields.h
        log_views.cpp log_views.h
        module_binding.cpp module_binding.h
        module_warnings.cpp module_warnings.h
        plant_survey.cpp plant_survey.h
        preferences.cpp preferences.h
        raw_panel.cpp raw_panel.h
        session.cpp session.h
    LINKS dam_ui_models)
