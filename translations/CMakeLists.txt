# Run translations/update after changing a string.
set(source ${CMAKE_CURRENT_SOURCE_DIR}/damstudio_zh_CN.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/damstudio_zh_CN.qm)
add_custom_command(OUTPUT ${compiled} COMMAND Qt6::lrelease -silent ${source} -qm ${compiled} DEPENDS ${source} VERBATIM)

qt_add_library(dam_translations STATIC)
qt_add_resources(dam_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
target_link_libraries(dam_base PUBLIC dam_translations)
