add_library(isdnx_ss7_support STATIC)
isdnx_sources(isdnx_ss7_support GLOB *.cpp)
target_link_libraries(isdnx_ss7_support PUBLIC isdnx_system_support ss7)
