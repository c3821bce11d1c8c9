# Only the preset `fuzz` can link it.
add_executable(isdnx_fuzz EXCLUDE_FROM_ALL)
isdnx_sources(isdnx_fuzz GLOB *.cpp)
target_link_libraries(isdnx_fuzz PRIVATE isdnx_fuzz_targets)
target_link_options(isdnx_fuzz PRIVATE -fsanitize=fuzzer)
