# How tests become programs, and programs become CTest's tests.

option(DAM_JOIN_TESTS "Build each group of tests as one program, which is far quicker" ${CMAKE_UNITY_BUILD})

# dam_add_test_program(<name> SOURCES <file>... [LINKS <target>...])
function(dam_add_test_program name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINKS")
    qt_add_executable(${name} ${arg_SOURCES})
    target_link_libraries(${name} PRIVATE dam_support dam_options ${arg_LINKS})
    set_target_properties(${name} PROPERTIES UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    # Tests spend their time in the libraries, and their own code compiles far faster unoptimised.
    target_compile_options(${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
endfunction()

# Builds <group>_tests, whose first argument names the test to run.
function(dam_join_tests group)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "TESTS;LINKS")
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/joined/${group})
    foreach(path IN LISTS arg_TESTS)
        string(REPLACE / _ name ${path})
        cmake_path(GET path FILENAME stem)
        set(source ${CMAKE_CURRENT_SOURCE_DIR}/${path}_test.cpp)
        string(APPEND INCLUDES "#define main ${name}_main\n#include \"${source}\"\n#undef main\n")
        string(APPEND MAINS "{\"${path}\", ${name}_main}, ")
        add_custom_command(OUTPUT ${folder}/${stem}_test.moc
            COMMAND Qt6::moc -i ${source} -o ${folder}/${stem}_test.moc
            DEPENDS ${source})
        list(APPEND mocs ${folder}/${stem}_test.moc)
    endforeach()
    configure_file(joined.cpp.in ${folder}/tests.cpp @ONLY)
    dam_add_test_program(${group}_tests SOURCES ${folder}/tests.cpp ${mocs} LINKS ${arg_LINKS})
    target_include_directories(${group}_tests PRIVATE ${folder})
    # GCC takes an included file for a header, in which anonymous types would be a fault.
    target_compile_options(${group}_tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    set_target_properties(${group}_tests PROPERTIES AUTOMOC OFF)
endfunction()

# dam_add_tests(<group> [LINKS <target>...] TESTS <folder>/<name>...) runs <folder>/<name>_test.cpp.
function(dam_add_tests group)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "TESTS;LINKS")
    if(DAM_JOIN_TESTS)
        dam_join_tests(${ARGV})
    endif()
    foreach(path IN LISTS arg_TESTS)
        string(REPLACE / _ name ${path})
        if(DAM_JOIN_TESTS)
            add_test(NAME ${path} COMMAND ${group}_tests ${path})
        else()
            dam_add_test_program(${name}_test SOURCES ${path}_test.cpp LINKS ${arg_LINKS})
            add_test(NAME ${path} COMMAND ${name}_test)
        endif()
        set_tests_properties(${path} PROPERTIES
            ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_FORCE_STDERR_LOGGING=1;LANGUAGE=en;DAMSTUDIO_DATA=${CMAKE_CURRENT_BINARY_DIR}/data/${name}")
    endforeach()
endfunction()
