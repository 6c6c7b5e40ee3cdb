find_package(Qt6 6.4 REQUIRED COMPONENTS SerialBus)
find_library(MODBUS_LIBRARY modbus REQUIRED)

qt_add_executable(benchmarks
    benchmark.h
    cabinet.cpp
    ethernet.cpp
    files.cpp
    listening.cpp
    main.cpp
    peers.cpp peers.h
    plot.cpp
    polling.cpp
    searching.cpp)
target_link_libraries(benchmarks PRIVATE dam_window_support dam_options Qt6::SerialBus ${MODBUS_LIBRARY})
set_target_properties(benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
