isdnx_tests(isdnx_stack ss7)
