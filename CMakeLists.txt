cmake_minimum_required(VERSION 3.25)
project(isdnx VERSION 0.1.0 DESCRIPTION "An ISDN telephone exchange for DAHDI cards" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(ISDNX_TESTS "Build the tests" ON)
set(ISDNX_SANITIZE "" CACHE STRING "Sanitizers, as -fsanitize= takes them")

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Werror -Wno-missing-field-initializers)
if(ISDNX_SANITIZE)
  add_compile_options(-fsanitize=${ISDNX_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${ISDNX_SANITIZE})
endif()

find_package(Boost 1.81 REQUIRED)
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

include(tools/cmake/rooms.cmake)

add_subdirectory(kernel-shim)
add_subdirectory(hal)
add_subdirectory(stack)
add_subdirectory(services)
add_subdirectory(tools)

if(ISDNX_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
