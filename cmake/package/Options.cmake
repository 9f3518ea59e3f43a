# The settings that depend on the kind of package. cpack reads this file once for each generator.

if(NOT CPACK_INSTALL_CMAKE_PROJECTS)
  # The source archive. By default cpack would copy the whole source directory, builds included.
  set(CPACK_INSTALLED_DIRECTORIES "")
  set(CPACK_INSTALL_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/SourceArchive.cmake")
elseif(CPACK_GENERATOR STREQUAL "DEB")
  set(CPACK_COMPONENTS_ALL multiarch_runtime multiarch_development)
  # Install with DESTDIR, so that the install rule for timeunit.pc sees the real prefix.
  set(CPACK_SET_DESTDIR ON)
  set(CPACK_INSTALL_PREFIX "${CPACK_PACKAGING_INSTALL_PREFIX}")
  if(NOT CPACK_INSTALL_PREFIX)
    set(CPACK_INSTALL_PREFIX /usr)
  endif()
elseif(CPACK_GENERATOR MATCHES "^(TGZ|TXZ|TBZ2|TZST|ZIP|7Z)$")
  # A binary archive also gets a CMakeLists.txt, for FetchContent and add_subdirectory.
  set(CPACK_INSTALLED_DIRECTORIES "${CPACK_TIMEUNIT_BINARY_DIR}/binary-archive" .)
endif()
