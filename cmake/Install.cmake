# The install rules, and the package files for CMake and pkg-config.

include(CMakePackageConfigHelpers)

write_basic_package_version_file(timeunit-config-version.cmake COMPATIBILITY SameMajorVersion)
set(timeunit_package_files timeunit-config.cmake)
if(TARGET timeunit_static)
  list(APPEND timeunit_package_files timeunit-hidden.cmake)
endif()
foreach(name IN LISTS timeunit_package_files)
  configure_file(cmake/package/${name}.in ${name} @ONLY)
endforeach()
list(APPEND timeunit_package_files timeunit-config-version.cmake)
list(TRANSFORM timeunit_package_files PREPEND "${PROJECT_BINARY_DIR}/")

# timeunit_write_pkg_config(DIRECTORY LIBDIR) writes two versions of timeunit.pc below DIRECTORY.
function(timeunit_write_pkg_config directory libdir)
  # The first computes the prefix from its own location, unless that location is absolute.
  if(IS_ABSOLUTE "${libdir}")
    set(pc_prefix "${CMAKE_INSTALL_PREFIX}")
  else()
    file(RELATIVE_PATH pc_prefix "/prefix/${libdir}/pkgconfig" "/prefix")
    string(REGEX REPLACE "/$" "" pc_prefix "\${pcfiledir}/${pc_prefix}")
  endif()
  set(pc_prefix_variable "\${prefix}")
  cmake_path(APPEND pc_prefix_variable "${libdir}" OUTPUT_VARIABLE pc_libdir)
  cmake_path(APPEND pc_prefix_variable "${CMAKE_INSTALL_INCLUDEDIR}" OUTPUT_VARIABLE pc_includedir)
  list(TRANSFORM timeunit_system_libraries PREPEND -l OUTPUT_VARIABLE pc_system)
  if(timeunit_has_PTHREADS)
    list(PREPEND pc_system -pthread)
  endif()
  list(APPEND pc_system ${timeunit_link_options})
  list(JOIN pc_system " " pc_system)
  # Without a shared library, a link needs the system libraries even if it does not ask for --static.
  set(pc_public "")
  if(NOT TARGET timeunit_shared)
    set(pc_public " ${pc_system}")
  endif()
  configure_file(cmake/package/timeunit.pc.in "${directory}/timeunit.pc" @ONLY)

  # The second is for /usr. pkg-config omits -I/usr/include only if the path is written just so.
  set(pc_prefix /usr)
  configure_file(cmake/package/timeunit.pc.in "${directory}/usr/timeunit.pc" @ONLY)
endfunction()

# timeunit_install(NAME LIBDIR [EXCLUDE_FROM_ALL]) adds the install components NAME_runtime and
# NAME_development, with the libraries in LIBDIR.
function(timeunit_install name libdir)
  set(runtime COMPONENT ${name}_runtime ${ARGN})
  set(development COMPONENT ${name}_development ${ARGN})

  install(TARGETS ${timeunit_libraries} EXPORT ${name}-targets
    RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}" ${runtime}
    LIBRARY DESTINATION "${libdir}" ${runtime} NAMELINK_COMPONENT ${name}_development
    ARCHIVE DESTINATION "${libdir}" ${development})
  install(DIRECTORY include/ TYPE INCLUDE ${development} PATTERN *.cdef EXCLUDE)

  # Programs in other languages load timeunit.cdef at run time. The copy in the runtime component has
  # the major version in its name, so that two major versions can be installed together.
  if(TARGET timeunit_shared)
    set(data_directory "${CMAKE_INSTALL_DATADIR}/timeunit")
    install(FILES include/timeunit.cdef DESTINATION "${data_directory}" ${development})
    install(FILES include/timeunit.cdef DESTINATION "${data_directory}"
      RENAME timeunit-${PROJECT_VERSION_MAJOR}.cdef ${runtime})
  endif()

  install(EXPORT ${name}-targets NAMESPACE timeunit:: FILE timeunit-targets.cmake
    DESTINATION "${libdir}/cmake/timeunit" ${development})
  install(FILES ${timeunit_package_files} DESTINATION "${libdir}/cmake/timeunit" ${development})

  # `cmake --install --prefix` can change the prefix, so the version is chosen at install time.
  set(pc_directory "${PROJECT_BINARY_DIR}/pkgconfig/${name}")
  timeunit_write_pkg_config("${pc_directory}" "${libdir}")
  install(CODE [[
    set(timeunit_pc timeunit.pc)
    if(CMAKE_INSTALL_PREFIX MATCHES "^/usr/?$")
      set(timeunit_pc usr/timeunit.pc)
    endif()]] ${development})
  install(FILES "${pc_directory}/\${timeunit_pc}" DESTINATION "${libdir}/pkgconfig" ${development})
endfunction()

timeunit_install(timeunit "${CMAKE_INSTALL_LIBDIR}")
