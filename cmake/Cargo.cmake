# Finds cargo, and defines timeunit_build_object, which builds the crate.

find_program(TIMEUNIT_CARGO cargo
  HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin"
  NO_CMAKE_FIND_ROOT_PATH DOC "Rust's build tool")
if(NOT TIMEUNIT_CARGO)
  message(FATAL_ERROR "Building timeunit needs cargo, which was not found. Install Rust "
    "(https://rustup.rs), or pass -DTIMEUNIT_CARGO=/path/to/cargo. "
    "Using an installed timeunit needs no Rust.")
endif()
if(CMAKE_CROSSCOMPILING AND NOT TIMEUNIT_RUST_TARGET)
  message(FATAL_ERROR "To cross-compile timeunit, name the Rust target, as in "
    "-DTIMEUNIT_RUST_TARGET=aarch64-unknown-linux-gnu.")
endif()

execute_process(COMMAND "${TIMEUNIT_CARGO}" --version --verbose
  OUTPUT_VARIABLE cargo_version ERROR_VARIABLE cargo_error)
if(NOT cargo_version MATCHES "host: ([^\r\n]+)")
  message(FATAL_ERROR "Building timeunit needs cargo, but ${TIMEUNIT_CARGO} does not run. "
    "${cargo_error}")
endif()
# Always named, so that a default target in the user's cargo settings cannot move the archive.
set(rust_target "${CMAKE_MATCH_1}")
if(TIMEUNIT_RUST_TARGET)
  set(rust_target "${TIMEUNIT_RUST_TARGET}")
endif()

# Cargo wants every crate of a manifest at hand, even those for the tests. So the build gets a copy
# of the manifest that ends before them, in which libc is the only one.
set(cargo_directory "${PROJECT_BINARY_DIR}/cargo")
set(cargo_manifest "${cargo_directory}/Cargo.toml")
file(READ Cargo.toml manifest)
string(REGEX REPLACE "# From here on, .*" "" manifest "${manifest}")
string(REPLACE "\"dep:cbindgen\"" "" manifest "${manifest}")
string(REPLACE "[package]" "[package]\nbuild = \"@PROJECT_SOURCE_DIR@/build.rs\"" manifest "${manifest}")
string(REPLACE "[lib]" "[lib]\npath = \"@PROJECT_SOURCE_DIR@/src/lib.rs\"" manifest "${manifest}")
file(CONFIGURE OUTPUT "${cargo_manifest}" CONTENT "${manifest}" @ONLY)

# The tested libc if it can be had; else the one that is vendored, or the distribution's.
file(READ Cargo.lock lock)
string(REGEX MATCH "\\[\\[package\\]\\]\r?\nname = \"libc\"[^[]*" lock "${lock}")
file(WRITE "${cargo_directory}/Cargo.lock" "version = 4\n\n${lock}")
execute_process(COMMAND "${TIMEUNIT_CARGO}" fetch --manifest-path "${cargo_manifest}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" RESULT_VARIABLE fetch_failed OUTPUT_QUIET ERROR_QUIET)
if(fetch_failed)
  message(STATUS "The libc crate of Cargo.lock is not at hand, so cargo chooses another.")
  file(REMOVE "${cargo_directory}/Cargo.lock")
endif()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml Cargo.lock)

set(timeunit_object "${PROJECT_BINARY_DIR}/timeunit${CMAKE_C_OUTPUT_EXTENSION}")
set(cargo_output "${cargo_directory}/target")
get_property(is_multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(is_multi_config)
  set(timeunit_object "${PROJECT_BINARY_DIR}/timeunit-$<CONFIG>${CMAKE_C_OUTPUT_EXTENSION}")
  string(APPEND cargo_output "-$<CONFIG>")
endif()
set(rust_archive "${cargo_output}/${rust_target}/release/libtimeunit.a")
set(wants_lines "$<CONFIG:Debug,RelWithDebInfo>")

# timeunit_build_object([STANDALONE] [ENVIRONMENT ...] [RUSTC_FLAGS ...] [THEN COMMAND ...])
#
# STANDALONE leaves Rust's standard library out, which cannot be done where cancellation unwinds.
# The compiler's own object then holds nothing but the API, and is used as it is.
function(timeunit_build_object)
  cmake_parse_arguments(PARSE_ARGV 0 arg STANDALONE "" "ENVIRONMENT;RUSTC_FLAGS;THEN")
  set(options --release --no-default-features --manifest-path "${cargo_manifest}"
    --target "${rust_target}" --target-dir "${cargo_output}")
  if(TIMEUNIT_POSIX_WAITS)
    list(APPEND options --features posix-waits)
  endif()
  if(NOT TIMEUNIT_AVX512)
    list(APPEND options --features no-avx512)
  endif()
  if(NOT TIMEUNIT_AVX2)
    list(APPEND options --features no-avx2)
  endif()
  if(arg_STANDALONE)
    list(APPEND options --features standalone)
    list(APPEND arg_ENVIRONMENT CARGO_PROFILE_RELEASE_PANIC=abort)
    list(APPEND arg_RUSTC_FLAGS "--emit=obj=${cargo_output}/timeunit.o")
    set(arg_THEN COMMAND "${CMAKE_COMMAND}" -E copy "${cargo_output}/timeunit.o" "${timeunit_object}")
  endif()

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/*.rs")
  add_custom_command(
    OUTPUT "${timeunit_object}"
    COMMAND "${CMAKE_COMMAND}" -E env ${arg_ENVIRONMENT}
      "CARGO_PROFILE_RELEASE_DEBUG=$<IF:${wants_lines},1,0>"
      "${TIMEUNIT_CARGO}" rustc --lib --crate-type staticlib ${options} -- ${arg_RUSTC_FLAGS}
    ${arg_THEN}
    DEPENDS ${sources} "${cargo_manifest}" Cargo.lock build.rs include/timeunit.h
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    COMMENT "Building timeunit's Rust core"
    VERBATIM)
endfunction()
