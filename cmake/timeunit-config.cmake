if(CMAKE_VERSION VERSION_LESS 3.18)
  set(timeunit_FOUND FALSE)
  set(timeunit_NOT_FOUND_MESSAGE "timeunit's package needs CMake 3.18 or later.")
  return()
endif()

include(CMakeFindDependencyMacro)
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/timeunit-targets.cmake")
if(NOT TARGET timeunit::shared)
  add_library(timeunit::shared ALIAS timeunit::timeunit)
endif()
