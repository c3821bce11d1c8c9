find_package(SQLite3 REQUIRED)
find_package(tomlplusplus REQUIRED)
pkg_check_modules(sodium REQUIRED IMPORTED_TARGET libsodium)

isdnx_room(isdnx_services)
target_link_libraries(isdnx_services
  PUBLIC isdnx_stack isdnx_hal
  PRIVATE PkgConfig::sodium SQLite::SQLite3 tomlplusplus::tomlplusplus Threads::Threads)
