isdnx_tests(isdnx_hal)
