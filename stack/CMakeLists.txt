isdnx_room(isdnx_stack)
target_link_libraries(isdnx_stack PUBLIC Boost::headers fmt::fmt)

# A pool would hide a use after free from ASan.
if(ISDNX_SANITIZE MATCHES address)
  target_compile_definitions(isdnx_stack PRIVATE ISDNX_NO_POOLS)
endif()
