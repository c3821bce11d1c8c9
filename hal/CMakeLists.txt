pkg_check_modules(hal_audio REQUIRED IMPORTED_TARGET spandsp sndfile)

isdnx_room(isdnx_hal)
target_link_libraries(isdnx_hal
  PUBLIC isdnx_kernel_shim Boost::headers Threads::Threads
  PRIVATE fmt::fmt PkgConfig::hal_audio)
