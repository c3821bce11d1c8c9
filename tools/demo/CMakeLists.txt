add_library(isdnx_demo STATIC)
isdnx_sources(isdnx_demo GLOB_RECURSE *.cpp)
target_link_libraries(isdnx_demo PUBLIC isdnx_sandbox)

# The example is compiled in, so that an installed isdnx needs no file.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS example.toml)
file(READ example.toml example)
file(CONFIGURE OUTPUT example.inc CONTENT "R\"toml(@example@)toml\"\n" @ONLY)
target_include_directories(isdnx_demo PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
