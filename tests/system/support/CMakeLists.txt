find_package(nlohmann_json REQUIRED)

add_library(isdnx_system_support STATIC)
isdnx_sources(isdnx_system_support GLOB *.cpp)
target_link_libraries(isdnx_system_support
  PUBLIC isdnx_sandbox isdnx_test_support nlohmann_json::nlohmann_json)
target_compile_definitions(isdnx_system_support PRIVATE ISDNX_PROGRAMS="${PROJECT_BINARY_DIR}/bin")
foreach(program isdnxd isdnx)
  if(TARGET ${program})
    add_dependencies(isdnx_system_support ${program})
  endif()
endforeach()
