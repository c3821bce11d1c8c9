isdnx_tests(isdnx_ladder)
