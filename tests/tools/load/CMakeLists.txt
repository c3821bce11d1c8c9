isdnx_tests(isdnx_load)
