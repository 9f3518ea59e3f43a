# No operating system, and so no shared library.

timeunit_build_crate(STANDALONE)

# Rust's archive also has memcpy and 64-bit division, which there may be no C library to supply.
add_custom_command(TARGET timeunit_static POST_BUILD
  COMMAND "${CMAKE_COMMAND}" -E copy "${rust_archive}" "$<TARGET_FILE:timeunit_static>"
  VERBATIM)
