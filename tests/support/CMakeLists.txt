dam_add_library(support
    SOURCES
        captures.cpp captures.h
        checks.h
        lines.cpp lines.h
        meddler.cpp meddler.h
        notes.h
        program.cpp program_${DAM_SYSTEM}.cpp program.h
        rigs.cpp rigs.h
        tapped_line.cpp tapped_line.h
    LINKS dam_core Qt6::Test)
target_compile_definitions(dam_support PRIVATE
    DAM_TESTS_FOLDER="${PROJECT_SOURCE_DIR}/tests"
    DAM_DAMCTL="$<TARGET_FILE:damctl>")
add_dependencies(dam_support damctl)
if(NOT WIN32)
    target_sources(dam_support PRIVATE wine_unix.cpp wine.h)
endif()

dam_add_library(window_support SOURCES driver.cpp driver.h LINKS dam_support dam_ui_shell)
