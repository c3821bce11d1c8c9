# None of this is part of the default build: `tools/run bench` asks for the target `bench`.
get_directory_property(product_options DIRECTORY ${PROJECT_SOURCE_DIR} COMPILE_OPTIONS)
set_directory_properties(PROPERTIES COMPILE_OPTIONS "${product_options}")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
find_package(benchmark REQUIRED)
find_package(CLI11 REQUIRED)

add_executable(bench_baseline EXCLUDE_FROM_ALL)
isdnx_sources(bench_baseline GLOB baseline/*.cpp)
target_link_libraries(bench_baseline PRIVATE pri)

add_library(bench_allocations MODULE EXCLUDE_FROM_ALL)
isdnx_sources(bench_allocations GLOB allocations/*.cpp)
isdnx_expose(bench_allocations tests)

add_executable(bench_codecs EXCLUDE_FROM_ALL)
isdnx_sources(bench_codecs GLOB codecs/*.cpp)
target_link_libraries(bench_codecs PRIVATE isdnx_stack benchmark::benchmark_main)

add_executable(bench_exchange EXCLUDE_FROM_ALL)
isdnx_sources(bench_exchange GLOB exchange/*.cpp)
isdnx_expose(bench_exchange tests)
target_link_libraries(bench_exchange PRIVATE isdnx_load isdnx_sandbox CLI11::CLI11 sqlite3)

add_custom_target(bench)
add_dependencies(bench bench_baseline bench_allocations bench_codecs bench_exchange)
