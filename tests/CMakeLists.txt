find_package(GTest REQUIRED)

# Optimising the tests would take longer than it saves.
add_compile_options(-O0)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

# One test program from the current folder, named after it, linked with the given libraries.
macro(isdnx_test_program)
  cmake_path(RELATIVE_PATH CMAKE_CURRENT_SOURCE_DIR BASE_DIRECTORY ${PROJECT_SOURCE_DIR}
             OUTPUT_VARIABLE folder)
  string(MAKE_C_IDENTIFIER ${folder} target)
  add_executable(${target})
  isdnx_sources(${target} GLOB *.cpp)
  target_link_libraries(${target} PRIVATE ${ARGN} isdnx_test_support GTest::gmock_main)
endmacro()

function(isdnx_tests)
  isdnx_test_program(${ARGN})
  add_test(NAME ${target} COMMAND ${target} --gtest_brief=1)
  set_tests_properties(${target} PROPERTIES TIMEOUT 900)
endfunction()

# Not under ctest: these need the driver, and tests/dahdi/run takes them into a virtual machine.
function(isdnx_guest_tests)
  isdnx_test_program(${ARGN})
  set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
endfunction()

isdnx_add_folders()
