# Linux, Android and the BSDs. Rust's archive carries the standard library's panic and backtrace
# code, and its symbols. A partial link leaves one object that holds only what the API reaches, and
# whose only global symbols are the API.

if(NOT CMAKE_OBJCOPY)
  message(FATAL_ERROR "Building timeunit needs objcopy, which was not found. Install binutils.")
endif()

# Only the flags that choose the machine; a sanitizer's, say, would link its runtime in.
separate_arguments(machine_flags UNIX_COMMAND "${CMAKE_C_FLAGS}")
list(FILTER machine_flags INCLUDE REGEX "^(-m|--target=)")
if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILER_ID MATCHES "Clang")
  list(APPEND machine_flags "--target=${CMAKE_C_COMPILER_TARGET}")
endif()
list(TRANSFORM timeunit_exports PREPEND "-Wl,-u," OUTPUT_VARIABLE roots)

include(cmake/ProcessorFlags.cmake)

timeunit_build_object(
  ENVIRONMENT ${processor_environment}
  RUSTC_FLAGS ${processor_flags}
  THEN
  COMMAND "${CMAKE_C_COMPILER}" ${machine_flags} -r -nostdlib -Wl,--gc-sections ${roots}
    ${processor_link_flags} "${rust_archive}" -o "${timeunit_object}.full"
  # Rust's own functions keep their names, as local symbols, for profilers and debuggers.
  # Without .group, a linker cannot swap our local copy of a section for another Rust library's.
  # The only constructor saves argv for std::env, which nothing here reads.
  # A conversion is so short that touching one more cache line shows.
  COMMAND "${CMAKE_OBJCOPY}" --wildcard --keep-global-symbol=tu_*
    --strip-unneeded-symbol=* --keep-symbol=tu_* --keep-symbol=_ZN* --keep-symbol=_R*
    --keep-symbol=$* "$<IF:${wants_lines},--wildcard,--strip-debug>"
    --remove-section=.group --remove-section=.init_array* --remove-section=.llvm*
    --remove-section=.comment
    --set-section-alignment=.text.tu_convert=64 --set-section-alignment=.text.tu_to_*=64
    "${timeunit_object}.full" "${timeunit_object}")

if(TARGET timeunit_shared)
  # Some linkers refuse a map that names a function which the target lacks.
  file(READ cmake/timeunit.map map)
  string(REGEX MATCHALL "tu_[a-z_]+" absent "${map}")
  list(REMOVE_ITEM absent ${timeunit_exports})
  foreach(name IN LISTS absent)
    string(REPLACE " ${name};" "" map "${map}")
  endforeach()
  file(CONFIGURE OUTPUT timeunit.map CONTENT "${map}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS cmake/timeunit.map)

  set_property(TARGET timeunit_shared PROPERTY LINK_DEPENDS "${PROJECT_BINARY_DIR}/timeunit.map")
  # Binding at load time keeps the dynamic linker out of a first call from a signal handler.
  target_link_options(timeunit_shared PRIVATE
    "LINKER:--version-script=${PROJECT_BINARY_DIR}/timeunit.map"
    "LINKER:--as-needed,-z,relro,-z,now,-z,noexecstack")
  if(rust_target MATCHES "^aarch64-.*-linux-(gnu|musl)")
    include(cmake/Relro.cmake)
  endif()
endif()
