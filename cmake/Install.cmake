include(CMakePackageConfigHelpers)

set(package_directory "${CMAKE_INSTALL_LIBDIR}/cmake/timeunit")

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME timeunit_development)

install(TARGETS ${timeunit_libraries} EXPORT timeunit-targets
  RUNTIME COMPONENT timeunit_runtime
  LIBRARY COMPONENT timeunit_runtime NAMELINK_COMPONENT timeunit_development
  ARCHIVE COMPONENT timeunit_development)
install(DIRECTORY include/ TYPE INCLUDE PATTERN *.cdef EXCLUDE)
# A program in another language loads it at run time. Only the name with the major version goes with
# the shared library, so that two major versions can be installed together.
if(TARGET timeunit_shared)
  set(data_directory "${CMAKE_INSTALL_DATADIR}/timeunit")
  install(FILES include/timeunit.cdef DESTINATION "${data_directory}")
  install(FILES include/timeunit.cdef DESTINATION "${data_directory}"
    RENAME timeunit-${PROJECT_VERSION_MAJOR}.cdef COMPONENT timeunit_runtime)
endif()
install(EXPORT timeunit-targets NAMESPACE timeunit:: DESTINATION "${package_directory}")

write_basic_package_version_file(timeunit-config-version.cmake COMPATIBILITY SameMajorVersion)
configure_file(cmake/timeunit-config.cmake.in timeunit-config.cmake @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/timeunit-config.cmake"
  "${PROJECT_BINARY_DIR}/timeunit-config-version.cmake"
  DESTINATION "${package_directory}")

# timeunit.pc finds the prefix from its own place, unless that place is fixed.
if(IS_ABSOLUTE "${CMAKE_INSTALL_LIBDIR}")
  set(pc_prefix "${CMAKE_INSTALL_PREFIX}")
else()
  file(RELATIVE_PATH pc_prefix "/prefix/${CMAKE_INSTALL_LIBDIR}/pkgconfig" "/prefix")
  string(REGEX REPLACE "/$" "" pc_prefix "\${pcfiledir}/${pc_prefix}")
endif()
set(pc_prefix_variable "\${prefix}")
cmake_path(APPEND pc_prefix_variable "${CMAKE_INSTALL_LIBDIR}" OUTPUT_VARIABLE pc_libdir)
cmake_path(APPEND pc_prefix_variable "${CMAKE_INSTALL_INCLUDEDIR}" OUTPUT_VARIABLE pc_includedir)
list(TRANSFORM timeunit_system_libraries PREPEND -l OUTPUT_VARIABLE pc_system)
if(timeunit_has_PTHREADS)
  list(PREPEND pc_system -pthread)
endif()
list(APPEND pc_system ${timeunit_link_options})
list(JOIN pc_system " " pc_system)
# With only the static library, every link needs them.
set(pc_public "")
if(NOT TARGET timeunit_shared)
  set(pc_public " ${pc_system}")
endif()
configure_file(cmake/timeunit.pc.in timeunit.pc @ONLY)

# pkg-config leaves the system's directories out of its flags only if they are spelled plainly. The
# prefix is not known until the installation, which may be given another.
set(pc_prefix /usr)
configure_file(cmake/timeunit.pc.in usr/timeunit.pc @ONLY)
install(CODE [[
  set(timeunit_pc timeunit.pc)
  if(CMAKE_INSTALL_PREFIX MATCHES "^/usr/?$")
    set(timeunit_pc usr/timeunit.pc)
  endif()]])
install(FILES "${PROJECT_BINARY_DIR}/\${timeunit_pc}" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
