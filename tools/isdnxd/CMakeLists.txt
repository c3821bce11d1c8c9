find_package(spdlog REQUIRED)
pkg_check_modules(systemd REQUIRED IMPORTED_TARGET libsystemd)

add_executable(isdnxd)
isdnx_sources(isdnxd GLOB_RECURSE *.cpp)
target_compile_definitions(isdnxd PRIVATE ISDNX_VERSION="${PROJECT_VERSION}")
target_link_libraries(isdnxd PRIVATE isdnx_control isdnx_services spdlog::spdlog PkgConfig::systemd)
