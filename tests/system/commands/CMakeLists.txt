isdnx_tests(isdnx_system_support isdnx_trace isdnx_hal)
target_compile_definitions(tests_system_commands PRIVATE ISDNX_DOCS="${PROJECT_SOURCE_DIR}/docs")
