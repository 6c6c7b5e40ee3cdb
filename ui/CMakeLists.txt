# Headers are included as "ui/trend/trend_plot.h", since core has folders of the same names.
set(DAM_INCLUDE_ROOT ${PROJECT_SOURCE_DIR})

# Each folder links only to those listed before it.
add_subdirectory(widgets)
add_subdirectory(models)
add_subdirectory(shared)
add_subdirectory(wiring)
add_subdirectory(guide)
add_subdirectory(trend)
add_subdirectory(sequence)
add_subdirectory(listen)
add_subdirectory(search)
add_subdirectory(calibration)
add_subdirectory(trial)
add_subdirectory(plant)
add_subdirectory(settings)
add_subdirectory(reports)
add_subdirectory(loops)
add_subdirectory(history)
add_subdirectory(cabinet)
add_subdirectory(overview)
add_subdirectory(module)
add_subdirectory(shell)

# Forms and dialogs spend their time in Qt, and compile much sooner with less optimisation.
foreach(folder cabinet calibration guide history listen loops module plant reports search sequence settings shared shell trial wiring)
    target_compile_options(dam_ui_${folder} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-O1>)
endforeach()
