# The remaining target names and the C++ header, the same however timeunit was brought in.
add_executable(app_shared "${CMAKE_CURRENT_LIST_DIR}/app.cpp")
target_compile_features(app_shared PRIVATE cxx_std_17)
target_link_libraries(app_shared PRIVATE timeunit::shared)

add_executable(app_static "${CMAKE_CURRENT_LIST_DIR}/app.c")
target_link_libraries(app_static PRIVATE timeunit::static)
