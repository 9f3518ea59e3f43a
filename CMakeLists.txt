cmake_minimum_required(VERSION 3.21...3.25)

file(STRINGS Cargo.toml timeunit_version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" timeunit_version "${timeunit_version}")
project(timeunit
  VERSION ${timeunit_version}
  DESCRIPTION "Java's TimeUnit and ChronoUnit for C and C++"
  LANGUAGES C)

option(TIMEUNIT_INSTALL "Install the libraries, the headers and the package files" ON)
option(TIMEUNIT_POSIX_WAITS "On glibc, wait the way that musl and FreeBSD must" OFF)
option(TIMEUNIT_AVX512 "Convert arrays with AVX-512 where the processor has it" ON)
option(TIMEUNIT_AVX2 "Convert arrays with AVX2 or wider where the processor has it" ON)
set(TIMEUNIT_RUST_TARGET "" CACHE STRING "Rust's name for the target; empty for the host")

include(GNUInstallDirs)
find_package(Threads REQUIRED)

set(timeunit_symbol_map "${PROJECT_SOURCE_DIR}/cmake/timeunit.map")
set(timeunit_object "${PROJECT_BINARY_DIR}/timeunit.o")
include(cmake/RustObject.cmake)

add_library(timeunit_shared SHARED "${timeunit_object}")
add_library(timeunit_static STATIC "${timeunit_object}")
foreach(library timeunit_shared timeunit_static)
  add_dependencies(${library} timeunit_rust)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME timeunit LINKER_LANGUAGE C)
  target_include_directories(${library} INTERFACE
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
  target_link_libraries(${library} PUBLIC Threads::Threads)
endforeach()

set_target_properties(timeunit_static PROPERTIES EXPORT_NAME static)
set_target_properties(timeunit_shared PROPERTIES
  EXPORT_NAME timeunit
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR}
  LINK_DEPENDS "${timeunit_symbol_map}")
# Binding at load time keeps the dynamic linker out of a first call from a signal handler.
target_link_options(timeunit_shared PRIVATE
  "LINKER:--version-script=${timeunit_symbol_map}"
  "LINKER:--as-needed,-z,relro,-z,now,-z,noexecstack")

add_library(timeunit::timeunit ALIAS timeunit_shared)
add_library(timeunit::shared ALIAS timeunit_shared)
add_library(timeunit::static ALIAS timeunit_static)

if(TIMEUNIT_INSTALL)
  include(cmake/Install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_PACKAGE_FILE_NAME
    "timeunit-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
  set(CPACK_STRIP_FILES ON)
  include(CPack)

  option(BUILD_TESTING "Build the C and C++ tests" ON)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(c-tests)
  endif()
endif()
