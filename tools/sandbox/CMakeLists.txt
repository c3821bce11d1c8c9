add_library(isdnx_sandbox STATIC)
isdnx_sources(isdnx_sandbox GLOB *.cpp)
target_link_libraries(isdnx_sandbox PUBLIC isdnx_terminal)
