find_package(SQLite3 REQUIRED)
find_package(tomlplusplus REQUIRED)

isdnx_room(isdnx_services)
target_link_libraries(isdnx_services
  PUBLIC isdnx_stack isdnx_hal
  PRIVATE SQLite::SQLite3 tomlplusplus::tomlplusplus Threads::Threads)
