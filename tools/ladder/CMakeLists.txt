add_library(isdnx_ladder STATIC)
isdnx_sources(isdnx_ladder GLOB *.cpp)
isdnx_expose(isdnx_ladder tools)
target_link_libraries(isdnx_ladder PUBLIC isdnx_stack)
