add_library(isdnx_draft STATIC)
isdnx_sources(isdnx_draft GLOB *.cpp)
target_link_libraries(isdnx_draft PUBLIC isdnx_control isdnx_services)
