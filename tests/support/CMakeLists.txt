add_library(isdnx_test_support STATIC)
isdnx_sources(isdnx_test_support GLOB *.cpp)
isdnx_expose(isdnx_test_support tests)
target_link_libraries(isdnx_test_support PUBLIC isdnx_stack GTest::gmock)
