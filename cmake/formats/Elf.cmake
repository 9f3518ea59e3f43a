# Linux, Android and the BSDs. Rust's archive carries the standard library's panic and backtrace
# code, and its symbols. A partial link leaves one object that holds only what the API reaches, and
# whose only global symbols are the API.

if(NOT CMAKE_OBJCOPY OR NOT CMAKE_NM)
  message(FATAL_ERROR "Building timeunit needs objcopy and nm. Install binutils.")
endif()

include(cmake/BranchProtection.cmake)
timeunit_build_crate(ENVIRONMENT ${protection_environment} RUSTC_FLAGS ${protection_flags})

# With CC="ccache gcc", CMake keeps all but the first word in ARG1.
separate_arguments(compiler_words UNIX_COMMAND "${CMAKE_C_COMPILER_ARG1}")
# Only the flags that choose the machine; a sanitizer's, say, would link its runtime in.
separate_arguments(machine_flags UNIX_COMMAND "${CMAKE_C_FLAGS}")
list(FILTER machine_flags INCLUDE REGEX "^(-m|--target=)")
if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILER_ID MATCHES "Clang")
  list(APPEND machine_flags "--target=${CMAKE_C_COMPILER_TARGET}")
endif()
list(TRANSFORM timeunit_exports PREPEND "-Wl,-u," OUTPUT_VARIABLE roots)

add_custom_command(OUTPUT "${timeunit_object}" DEPENDS "${rust_archive}"
  COMMAND "${CMAKE_C_COMPILER}" ${compiler_words} ${machine_flags} -r -nostdlib -Wl,--gc-sections
    ${roots} ${protection_link_flags} "${rust_archive}" -o "${timeunit_object}.full"
  COMMAND "${CMAKE_COMMAND}" "-Dnm=${CMAKE_NM}" "-Dobject=${timeunit_object}.full"
    "-Dflags_file=${cargo_directory}/${cargo_config}/rustflags"
    -P "${PROJECT_SOURCE_DIR}/cmake/CheckNoPanic.cmake"
  # Rust's own functions keep their names, as local symbols, for profilers and debuggers.
  # Without .group, a linker cannot swap our local copy of a section for another Rust library's.
  # The only constructor saves argv for std::env, which nothing here reads.
  COMMAND "${CMAKE_OBJCOPY}" --wildcard --keep-global-symbol=tu_*
    --strip-unneeded-symbol=* --keep-symbol=tu_* --keep-symbol=_ZN* --keep-symbol=_R*
    --keep-symbol=$* "$<IF:${wants_debug_data},--wildcard,--strip-debug>"
    --remove-section=.group --remove-section=.init_array* --remove-section=.llvm*
    --remove-section=.comment "${timeunit_object}.full" "${timeunit_object}"
  VERBATIM)

if(TARGET timeunit_shared)
  file(CONFIGURE OUTPUT timeunit.map CONTENT "${timeunit_version_script}")
  set_property(TARGET timeunit_shared PROPERTY LINK_DEPENDS "${PROJECT_BINARY_DIR}/timeunit.map")
  # Binding at load time keeps the dynamic linker out of a first call from a signal handler.
  target_link_options(timeunit_shared PRIVATE
    "LINKER:--version-script=${PROJECT_BINARY_DIR}/timeunit.map"
    "LINKER:--as-needed,-z,relro,-z,now,-z,noexecstack")
endif()
