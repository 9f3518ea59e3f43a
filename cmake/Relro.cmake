# Where pages may have 64 KiB, GNU ld since 2.39 pads the file to a multiple of that, so that the
# read-only relocations end on such a page. That would be a third of this library. This has them end
# on a common page, as they did before. The library still loads with any page size, and with the
# larger ones leaves its few relocations writable.

execute_process(COMMAND "${CMAKE_C_COMPILER}" ${machine_flags} -shared -nostdlib
    -Wl,--verbose,-z,relro,-z,now -o "${PROJECT_BINARY_DIR}/probe.so"
  OUTPUT_VARIABLE script ERROR_QUIET)
file(REMOVE "${PROJECT_BINARY_DIR}/probe.so")

set(largest "CONSTANT (MAXPAGESIZE)")
set(common "CONSTANT (COMMONPAGESIZE)")
if(script MATCHES "\n=====+\n(.*DATA_SEGMENT_ALIGN.*)\n=====+\n"
   AND NOT "${CMAKE_SHARED_LINKER_FLAGS} ${CMAKE_C_FLAGS}" MATCHES "-fuse-ld")
  string(REGEX REPLACE "^.*\n=====+\n(.*)\n=====+\n.*$" "\\1" script "${script}")
  string(REPLACE ". = DATA_SEGMENT_ALIGN (${largest}," ". += ${largest}; . = DATA_SEGMENT_ALIGN (${common},"
    script "${script}")
  file(CONFIGURE OUTPUT timeunit.ld CONTENT "${script}" @ONLY)
  target_link_options(timeunit_shared PRIVATE "LINKER:-T,${PROJECT_BINARY_DIR}/timeunit.ld")
endif()
