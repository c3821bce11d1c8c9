find_package(nlohmann_json 3 REQUIRED)

add_library(isdnx_control STATIC)
isdnx_sources(isdnx_control GLOB *.cpp)
isdnx_expose(isdnx_control tools)
target_link_libraries(isdnx_control PUBLIC isdnx_stack isdnx_kernel_shim PRIVATE nlohmann_json::nlohmann_json)
