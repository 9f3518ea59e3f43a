# Finds cargo, and defines timeunit_build_crate.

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
# The target is always passed to cargo. Otherwise a default target in the user's cargo settings
# would change the path of the archive.
set(rust_target "${CMAKE_MATCH_1}")
if(TIMEUNIT_RUST_TARGET)
  set(rust_target "${TIMEUNIT_RUST_TARGET}")
endif()

set(cargo_directory "${PROJECT_BINARY_DIR}/cargo")
configure_file(cmake/cargo/Cargo.toml.in cargo/Cargo.toml @ONLY)
configure_file(cmake/cargo/rustflags.toml.in cargo/rustflags/Cargo.toml @ONLY)
file(CONFIGURE OUTPUT cargo/rustflags/empty.rs CONTENT "#![no_std]\n")

# The source archive carries the libc crate in vendor/, so that it builds without a network.
set(cargo_source_options "")
if(EXISTS "${PROJECT_SOURCE_DIR}/vendor/libc")
  configure_file(cmake/cargo/vendor.toml.in cargo/vendor.toml @ONLY)
  set(cargo_source_options --config "${cargo_directory}/vendor.toml")
endif()

# Use the tested version of the libc crate if cargo can fetch it. Otherwise remove the lock file, so
# that cargo takes whichever version is vendored or packaged by the distribution.
file(READ cmake/cargo/Cargo.lock.in lock)
file(WRITE "${cargo_directory}/Cargo.lock" "${lock}")
execute_process(COMMAND "${TIMEUNIT_CARGO}" fetch --manifest-path "${cargo_directory}/Cargo.toml"
  ${cargo_source_options}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" RESULT_VARIABLE fetch_failed OUTPUT_QUIET ERROR_QUIET)
if(fetch_failed)
  message(STATUS "The tested version of the libc crate is unavailable, so cargo will choose another.")
  file(REMOVE "${cargo_directory}/Cargo.lock")
endif()

# wants_debug_info is a generator expression. It is true for Debug, for RelWithDebInfo, and for any
# configuration whose last -g option is not -g0.
set(debug_configs Debug RelWithDebInfo)
foreach(config IN LISTS CMAKE_CONFIGURATION_TYPES ITEMS "${CMAKE_BUILD_TYPE}")
  string(TOUPPER "${config}" suffix)
  separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_FLAGS} ${CMAKE_C_FLAGS_${suffix}}")
  list(FILTER flags INCLUDE REGEX "^-g(gdb|dwarf|dwarf-)?[0-9]?$")
  if(flags MATCHES "[^0]$")
    string(APPEND debug_configs ";${config}")
  endif()
endforeach()
string(REPLACE ";" "," debug_configs "${debug_configs}")
set(wants_debug_info "$<CONFIG:${debug_configs}>")

# Each configuration of a multi-config generator has a directory of its own.
set(cargo_config build)
get_property(is_multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(is_multi_config)
  set(cargo_config "$<CONFIG>")
endif()
set(cargo_output "${cargo_directory}/${cargo_config}/target")
set(timeunit_object "${cargo_output}/timeunit${CMAKE_C_OUTPUT_EXTENSION}")

# timeunit_build_crate([STANDALONE] [ENVIRONMENT ...] [RUSTC_FLAGS ...])
#
# Adds the target timeunit_crate, which builds ${rust_archive}. STANDALONE builds without Rust's
# standard library, which is possible only where pthread_cancel does not unwind the stack. The object
# that rustc writes then contains only the API, and is used unchanged as ${timeunit_object}.
function(timeunit_build_crate)
  cmake_parse_arguments(PARSE_ARGV 0 arg STANDALONE "" "ENVIRONMENT;RUSTC_FLAGS")
  set(options "${cargo_source_options}")
  if(TIMEUNIT_POSIX_WAITS)
    list(APPEND options --features posix-waits)
  endif()
  if(NOT TIMEUNIT_AVX512)
    list(APPEND options --features no-avx512)
  endif()
  if(NOT TIMEUNIT_AVX2)
    list(APPEND options --features no-avx2)
  endif()

  set(profile timeunit)
  set(product "${cargo_output}/${rust_target}/${profile}/libtimeunit.a")
  if(arg_STANDALONE)
    set(profile timeunit-standalone)
    set(product "${timeunit_object}")
    list(APPEND options --features standalone)
    list(APPEND arg_RUSTC_FLAGS "--emit=obj=${timeunit_object}")
  endif()
  set(rust_archive "${cargo_output}/${rust_target}/${profile}/libtimeunit.a" PARENT_SCOPE)

  # These flags repeat the profile, because a user's [profile.release.package] would override it.
  list(APPEND options --profile ${profile}
    --config "profile.${profile}.debug=$<IF:${wants_debug_info},2,0>"
    -- -Copt-level=3 -Ccodegen-units=1 -Cdebug-assertions=off -Coverflow-checks=off
    ${arg_RUSTC_FLAGS})
  add_custom_target(timeunit_crate
    COMMAND "${CMAKE_COMMAND}" "-Dcargo=${TIMEUNIT_CARGO}" "-Dtarget=${rust_target}"
      "-Ddirectory=${cargo_directory}" "-Dconfig=${cargo_config}"
      "-Denvironment=${arg_ENVIRONMENT}" "-Doptions=${options}" -P cmake/cargo/Run.cmake
    BYPRODUCTS "${product}"
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    COMMENT "Building timeunit's Rust core"
    VERBATIM)
endfunction()
