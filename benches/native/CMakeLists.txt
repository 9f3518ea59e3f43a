cmake_minimum_required(VERSION 3.21)
project(timeunit_benchmark CXX)

find_package(timeunit 1 REQUIRED)
find_package(benchmark REQUIRED)
find_package(absl QUIET)

set(CMAKE_CXX_STANDARD 20)
# -fwrapv, since duration_cast overflows on most of the range.
add_compile_options(-O3 -march=native -fwrapv -Wall -Wextra -Wpedantic -Werror)
# How a loop this small straddles cache lines would otherwise decide the ratios.
add_compile_options(-falign-loops=64)

add_library(empty SHARED empty.cpp)
add_executable(native arrays.cpp scalar.cpp sleep.cpp text.cpp)
target_link_libraries(native PRIVATE empty timeunit::timeunit benchmark::benchmark_main)
if(absl_FOUND)
  target_compile_definitions(native PRIVATE HAVE_ABSEIL)
  target_link_libraries(native PRIVATE absl::time)
endif()
