# Windows, with MinGW or MSVC.

# CMake's MSVC variable is false for a clang with GCC's command line, even if it targets MSVC.
timeunit_compiler_has("defined(_MSC_VER)" is_msvc)
if(is_msvc AND timeunit_has_PTHREADS OR NOT is_msvc AND NOT timeunit_has_PTHREADS)
  message(FATAL_ERROR "The Rust target ${rust_target} does not match the C compiler. Pass "
    "-DTIMEUNIT_RUST_TARGET=x86_64-pc-windows-gnu for MinGW, or x86_64-pc-windows-msvc for MSVC.")
endif()

timeunit_build_crate(STANDALONE)

if(TARGET timeunit_shared)
  list(JOIN timeunit_exports "\n  " names)
  file(CONFIGURE OUTPUT timeunit.def CONTENT "EXPORTS\n  ${names}\n")
  target_sources(timeunit_shared PRIVATE "${PROJECT_BINARY_DIR}/timeunit.def")
  if(NOT is_msvc)
    # MinGW's start-up files bring 50 KB of debug information with them.
    target_link_options(timeunit_shared PRIVATE -static-libgcc LINKER:--gc-sections
      "$<$<NOT:${wants_debug_info}>:LINKER:--strip-debug>")
  endif()
endif()

if(is_msvc)
  if(TARGET timeunit_shared)
    target_sources(timeunit_shared PRIVATE cmake/formats/msvc_runtime.c)
  endif()
  if(TARGET timeunit_static)
    # The DLL's import library is already called timeunit.lib.
    set_target_properties(timeunit_static PROPERTIES OUTPUT_NAME timeunit_static)
  endif()
endif()
