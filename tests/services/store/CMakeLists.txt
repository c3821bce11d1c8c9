isdnx_tests(isdnx_services)
