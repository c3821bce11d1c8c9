find_package(GTest REQUIRED)

# Optimising the tests would take longer than it saves.
add_compile_options(-O0)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

# One test program from the current folder, named after it, linked with the given libraries.
function(isdnx_tests)
  cmake_path(RELATIVE_PATH CMAKE_CURRENT_SOURCE_DIR BASE_DIRECTORY ${PROJECT_SOURCE_DIR}
             OUTPUT_VARIABLE folder)
  string(MAKE_C_IDENTIFIER ${folder} target)
  add_executable(${target})
  isdnx_sources(${target} GLOB *.cpp)
  target_link_libraries(${target} PRIVATE ${ARGN} isdnx_test_support GTest::gmock_main)
  add_test(NAME ${target} COMMAND ${target} --gtest_brief=1)
  set_tests_properties(${target} PROPERTIES TIMEOUT 900)
endfunction()

isdnx_add_folders()
