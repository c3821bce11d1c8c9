add_library(isdnx_fuzz_targets STATIC)
isdnx_sources(isdnx_fuzz_targets GLOB *.cpp)
target_link_libraries(isdnx_fuzz_targets PUBLIC isdnx_exchange_support isdnx_control)
target_compile_definitions(isdnx_fuzz_targets
  PRIVATE ISDNX_CORPUS="${PROJECT_SOURCE_DIR}/tests/fuzz/corpus")
