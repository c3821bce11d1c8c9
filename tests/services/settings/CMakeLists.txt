isdnx_tests(isdnx_services)
target_compile_definitions(tests_services_settings PRIVATE ISDNX_DOCS="${PROJECT_SOURCE_DIR}/docs")
