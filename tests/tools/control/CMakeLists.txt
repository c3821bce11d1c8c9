isdnx_tests(isdnx_control)
