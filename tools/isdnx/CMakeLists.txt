find_package(CLI11 REQUIRED)

add_executable(isdnx)
isdnx_sources(isdnx GLOB_RECURSE *.cpp)
target_compile_definitions(isdnx PRIVATE ISDNX_VERSION="${PROJECT_VERSION}")
target_link_libraries(isdnx PRIVATE isdnx_control isdnx_demo isdnx_draft isdnx_load isdnx_services isdnx_trace CLI11::CLI11)
