isdnx_tests(isdnx_draft)
