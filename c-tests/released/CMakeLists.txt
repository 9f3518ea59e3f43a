# The tests of the release in RELEASE, with the headers in HEADERS and the library LIBRARY.

cmake_minimum_required(VERSION 3.21)
project(released C CXX)

find_package(Threads REQUIRED)
add_library(timeunit::timeunit SHARED IMPORTED)
set_target_properties(timeunit::timeunit PROPERTIES
  IMPORTED_LOCATION "${LIBRARY}" INTERFACE_LINK_LIBRARIES Threads::Threads)
# Not through the target, which would make them system headers and silence their warnings.
include_directories("${HEADERS}")

# What the release's own CMakeLists.txt would have set.
set(PROJECT_SOURCE_DIR "${RELEASE}")
set(TIMEUNIT_AVX2 ON)
set(TIMEUNIT_AVX512 ON)

enable_testing()
add_subdirectory("${RELEASE}/c-tests" c-tests)
