# Builds the programs that `cargo test` runs, against the library that CMake builds.

include(CheckLanguage)
check_language(CXX)
file(GLOB programs CONFIGURE_DEPENDS *.c)
if(CMAKE_CXX_COMPILER)
  enable_language(CXX)
  file(GLOB cpp_programs CONFIGURE_DEPENDS *.cpp)
  list(APPEND programs ${cpp_programs})
else()
  message(WARNING "No C++ compiler: the C++ tests are left out.")
endif()

if(NOT timeunit_has_PTHREADS)
  message(STATUS "There are no pthreads: only the portable tests are built.")
  list(FILTER programs INCLUDE REGEX "/portable_[^/]*$")
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_CXX_STANDARD 17)
if(MSVC)
  add_compile_options(/W4 /WX)
else()
  add_compile_options(-Wall -Wextra -Wpedantic -Werror)
endif()
add_compile_definitions(
  $<$<BOOL:${TIMEUNIT_POSIX_WAITS}>:TEST_POSIX_WAITS>
  $<$<NOT:$<BOOL:${TIMEUNIT_AVX512}>>:TEST_NO_AVX512>
  $<$<NOT:$<BOOL:${TIMEUNIT_AVX2}>>:TEST_NO_AVX2>)

foreach(source IN LISTS programs)
  cmake_path(GET source STEM name)
  add_executable(${name} "${source}")
  target_link_libraries(${name} PRIVATE timeunit::timeunit ${CMAKE_DL_LIBS})
  if(name MATCHES "_cpp20$")
    set_target_properties(${name} PROPERTIES CXX_STANDARD 20)
  endif()
  if(WIN32)
    # Windows searches for a DLL in the program's directory.
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  endif()
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "TIMEUNIT_JDK_CASES=${PROJECT_SOURCE_DIR}/tests/jdk")
endforeach()
if(TARGET constant_units)
  # The header's inline conversions exist only in an optimised build.
  target_compile_options(constant_units PRIVATE -O2)
endif()
