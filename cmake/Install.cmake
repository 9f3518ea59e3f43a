include(CMakePackageConfigHelpers)

set(package_directory "${CMAKE_INSTALL_LIBDIR}/cmake/timeunit")

install(TARGETS timeunit_shared timeunit_static EXPORT timeunit-targets)
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT timeunit-targets NAMESPACE timeunit:: DESTINATION "${package_directory}")

write_basic_package_version_file(timeunit-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/timeunit-config.cmake "${PROJECT_BINARY_DIR}/timeunit-config-version.cmake"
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
configure_file(cmake/timeunit.pc.in timeunit.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/timeunit.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
