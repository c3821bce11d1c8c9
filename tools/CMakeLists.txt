isdnx_add_folders()
