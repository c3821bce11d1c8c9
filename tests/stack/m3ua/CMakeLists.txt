isdnx_tests(isdnx_stack)
