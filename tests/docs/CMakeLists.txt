add_test(NAME tests_docs_named_tests COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/named-tests)
