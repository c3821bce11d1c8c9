add_library(isdnx_terminal STATIC)
isdnx_sources(isdnx_terminal GLOB *.cpp)
isdnx_expose(isdnx_terminal tools)
target_link_libraries(isdnx_terminal PUBLIC isdnx_stack isdnx_hal isdnx_ladder PRIVATE pri)
