find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
include(Tests.cmake)

add_subdirectory(support)
add_subdirectory(proof)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=thread")
    add_subdirectory(sanitizers)
endif()

dam_add_tests(lower TESTS
    core/base/files
    core/base/saving
    core/protocol/frames
    core/protocol/stream
    core/protocol/dialogues
    core/link/faults
    core/link/field
    core/link/ports
    core/link/soak
    core/catalogue/catalogue
    core/catalogue/family
    core/control/writes
    core/control/mishaps
    core/control/ordering
    core/control/unfinished
    core/control/alarms)

dam_add_tests(upper TESTS
    core/watch/watching
    core/watch/sleep
    core/watch/attention
    core/watch/polling
    core/search/search
    core/plant/plant_file
    core/plant/plant_job
    core/settings/restore
    core/settings/commissioning
    core/io_list/import
    core/listen/listening
    core/recording/recording
    core/sequence/sequence
    core/sequence/tables
    core/meter/meter
    core/calibration/evaluation
    core/calibration/bench
    core/trial/trial
    core/trigger/triggers
    core/listen/captures
    core/history/plant_history
    core/loops/checks_of_loops
    core/simulator/modules
    core/terminal/output)

dam_add_tests(proof LINKS dam_proof TESTS proof/procedures)

dam_add_tests(command TESTS
    cli/commands
    cli/recovery
    cli/checks
    cli/restore_commands
    cli/console
    cli/watch
    cli/notes
    cli/handover
    cli/places)

dam_add_tests(window LINKS dam_window_support TESTS
    ui/panels
    ui/jobs
    ui/bench_window
    ui/ownership
    ui/window
    ui/overview
    ui/listen_window
    ui/family_window
    ui/prompts
    ui/monkey
    ui/warnings
    ui/editing
    ui/shell
    ui/loops_page
    ui/cabinet)

add_test(NAME layers COMMAND ${CMAKE_COMMAND} -P ${CMAKE_CURRENT_SOURCE_DIR}/check-layers.cmake)

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    dam_add_tests(linux TESTS core/link/silence interop/peers interop/tshark interop/workbooks)
    dam_add_test_program(interop_windows_test SOURCES interop/windows_test.cpp)
    add_test(NAME translations COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-translations)
    set_tests_properties(translations PROPERTIES ENVIRONMENT LUPDATE=$<TARGET_FILE:Qt6::lupdate>)
endif()

add_subdirectory(fuzz)
if(DAM_BENCHMARKS)
    add_subdirectory(benchmarks)
endif()
