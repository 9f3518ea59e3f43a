# cpack reads this once it knows its generator.

# Install with DESTDIR, so that timeunit.pc is told its true prefix.
if(CPACK_GENERATOR STREQUAL "DEB")
  set(CPACK_SET_DESTDIR ON)
  set(CPACK_INSTALL_PREFIX "${CPACK_PACKAGING_INSTALL_PREFIX}")
  if(NOT CPACK_INSTALL_PREFIX)
    set(CPACK_INSTALL_PREFIX /usr)
  endif()
endif()
