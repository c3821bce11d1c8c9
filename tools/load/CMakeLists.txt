add_library(isdnx_load STATIC)
isdnx_sources(isdnx_load GLOB *.cpp)
target_link_libraries(isdnx_load PUBLIC isdnx_terminal)
