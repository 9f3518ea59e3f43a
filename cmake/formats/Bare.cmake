# Bare-metal targets and WebAssembly, which have no shared libraries.

timeunit_build_crate(STANDALONE)

# Use Rust's whole archive: it also has memcpy and 64-bit division, and the target may have no C
# library that supplies them.
add_custom_command(TARGET timeunit_static POST_BUILD
  COMMAND "${CMAKE_COMMAND}" -E copy "${rust_archive}" "$<TARGET_FILE:timeunit_static>"
  VERBATIM)
