cmake_minimum_required(VERSION 3.21)
project(consumer C CXX)
include(CTest)

add_subdirectory(third_party/timeunit)

add_executable(app app.c)
target_link_libraries(app PRIVATE timeunit::timeunit)
include(other_targets.cmake)
