cmake_minimum_required(VERSION 3.21)
project(timeunit_benchmark CXX)

find_package(timeunit 1 REQUIRED)
find_package(benchmark REQUIRED)
find_package(absl REQUIRED)

set(CMAKE_CXX_STANDARD 20)
add_compile_options(-O3 -march=native -Wall -Wextra -Wpedantic -Werror)
# How a loop this small straddles cache lines would otherwise decide the ratios.
add_compile_options(-falign-loops=64)

add_library(empty SHARED empty.cpp)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(empty|cast_loop)\\.cpp$")
add_executable(native ${sources})
target_link_libraries(native PRIVATE empty timeunit::timeunit benchmark::benchmark_main absl::time absl::str_format)
