add_test(NAME tests_package COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check ${PROJECT_BINARY_DIR})
set_tests_properties(tests_package PROPERTIES TIMEOUT 900)
