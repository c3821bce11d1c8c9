add_library(isdnx_trace STATIC)
isdnx_sources(isdnx_trace GLOB *.cpp)
isdnx_expose(isdnx_trace tools)
target_link_libraries(isdnx_trace PUBLIC isdnx_stack)
