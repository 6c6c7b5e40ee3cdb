cmake_minimum_required(VERSION 3.22)
project(DamStudio VERSION 0.1.0 LANGUAGES CXX
    DESCRIPTION "Finds, configures, watches and checks DAM remote I/O modules")

option(DAM_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
option(DAM_PRECOMPILE "Precompile Qt's headers, for quick rebuilds" OFF)
option(BUILD_TESTING "Build the tests" ON)
option(DAM_BENCHMARKS "Build the benchmarks, which need libmodbus and Qt SerialBus as peers" OFF)
option(DAM_FUZZERS "Link the fuzz targets with libFuzzer" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Network SerialPort Widgets PrintSupport Svg LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)

include(cmake/Targets.cmake)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(cli)
add_subdirectory(ui)
add_subdirectory(app)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
