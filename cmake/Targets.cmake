# The settings that every target of the project shares.

# Code that differs much between systems is in NAME_win.cpp and NAME_unix.cpp.
if(WIN32)
    set(DAM_SYSTEM win)
else()
    set(DAM_SYSTEM unix)
endif()

add_library(dam_options INTERFACE)
target_compile_definitions(dam_options INTERFACE
    QT_NO_CAST_FROM_ASCII
    QT_NO_CAST_TO_ASCII
    QT_NO_CAST_FROM_BYTEARRAY
    QT_NO_NARROWING_CONVERSIONS_IN_CONNECT
    QT_DISABLE_DEPRECATED_BEFORE=0x060400
    $<$<PLATFORM_ID:Windows>:NOMINMAX>)

if(MSVC)
    target_compile_options(dam_options INTERFACE /W4 /utf-8 /bigobj $<$<BOOL:${DAM_WARNINGS_AS_ERRORS}>:/WX>)
else()
    # Designated initialisers leave out members that have a default, on purpose.
    target_compile_options(dam_options INTERFACE
        -Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Woverloaded-virtual
        -Wno-missing-field-initializers
        $<$<PLATFORM_ID:Windows>:-Wa,-mbig-obj>
        $<$<BOOL:${DAM_WARNINGS_AS_ERRORS}>:-Werror>)
endif()

if(MINGW)
    target_sources(dam_options INTERFACE
        $<$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>:${PROJECT_SOURCE_DIR}/core/base/startup_win.cpp>)
endif()

function(dam_apply_options target)
    target_link_libraries(${target} PRIVATE dam_options)
    if(DAM_PRECOMPILE)
        target_precompile_headers(${target} PRIVATE ${PROJECT_SOURCE_DIR}/cmake/precompiled.h)
    endif()
endfunction()

# dam_add_library(<name> SOURCES <file>... LINKS <target>...)
# Headers are included by their path from DAM_INCLUDE_ROOT, or else from the folder above, as in
# "protocol/request.h".
function(dam_add_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINKS")
    add_library(dam_${name} STATIC ${arg_SOURCES})
    if(NOT DAM_INCLUDE_ROOT)
        cmake_path(GET CMAKE_CURRENT_SOURCE_DIR PARENT_PATH DAM_INCLUDE_ROOT)
    endif()
    target_include_directories(dam_${name} PUBLIC ${DAM_INCLUDE_ROOT})
    target_link_libraries(dam_${name} PUBLIC ${arg_LINKS})
    dam_apply_options(dam_${name})
endfunction()
