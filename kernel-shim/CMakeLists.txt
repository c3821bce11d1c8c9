isdnx_room(isdnx_kernel_shim)
target_link_libraries(isdnx_kernel_shim PRIVATE fmt::fmt tonezone)
