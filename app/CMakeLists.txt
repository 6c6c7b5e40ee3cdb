qt_add_executable(damctl damctl.cpp)
target_link_libraries(damctl PRIVATE dam_cli dam_options)

qt_add_executable(damstudio WIN32 damstudio.cpp)
target_link_libraries(damstudio PRIVATE dam_ui_shell dam_options)

install(TARGETS damctl damstudio)
