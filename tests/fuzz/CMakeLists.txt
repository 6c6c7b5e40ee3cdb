# With libFuzzer in the "fuzz" preset. Otherwise each replays its folder under corpus/ as a test.
foreach(name frames overheard model files)
    qt_add_executable(fuzz_${name} ${name}.cpp $<$<NOT:$<BOOL:${DAM_FUZZERS}>>:replay.cpp>)
    target_link_libraries(fuzz_${name} PRIVATE dam_core dam_options)
    target_link_options(fuzz_${name} PRIVATE $<$<BOOL:${DAM_FUZZERS}>:-fsanitize=fuzzer>)
    set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    file(GLOB inputs CONFIGURE_DEPENDS corpus/${name}/*)
    add_test(NAME fuzz/${name} COMMAND fuzz_${name} ${inputs})
endforeach()
