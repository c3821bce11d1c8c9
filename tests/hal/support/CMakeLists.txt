pkg_check_modules(test_spandsp REQUIRED IMPORTED_TARGET spandsp)

add_library(isdnx_hal_support STATIC)
isdnx_sources(isdnx_hal_support GLOB *.cpp)
target_link_libraries(isdnx_hal_support
  PUBLIC isdnx_hal isdnx_test_support
  PRIVATE PkgConfig::test_spandsp)
