# Runs cargo. This is a script for `cmake -P` that runs at build time, because the environment and
# cargo's settings may change between builds. Cargo.cmake passes the variables.

set(target_directory "${directory}/${config}/target")
set(ENV{CARGO_BUILD_BUILD_DIR} "${target_directory}")
set(ENV{CARGO_INCREMENTAL} 0)

# Find the user's Rust flags by checking an empty crate whose build script writes them to a file.
# The build script runs first, so it does not matter if the check itself fails.
set(flags_file "${directory}/${config}/rustflags")
file(MAKE_DIRECTORY "${target_directory}")
file(REMOVE "${flags_file}")
execute_process(
  COMMAND "${CMAKE_COMMAND}" -E env --unset=CARGO_UNSTABLE_BUILD_STD
    "TIMEUNIT_RUSTFLAGS_FILE=${flags_file}" CARGO_BUILD_BUILD_DIR=${flags_file}-target
    "${cargo}" check --manifest-path "${directory}/rustflags/Cargo.toml" --target "${target}"
    --target-dir "${flags_file}-target"
  OUTPUT_QUIET ERROR_VARIABLE errors)
if(NOT EXISTS "${flags_file}")
  message(FATAL_ERROR "cargo does not run with these settings:\n${errors}")
endif()
file(READ "${flags_file}" user_flags)
file(READ "${flags_file}.ignored" ignored)
if(ignored)
  message(STATUS "timeunit ignores these Rust flags, which could make it panic, abort or fail to "
    "link: ${ignored}")
endif()
# This variable takes precedence over every other place where cargo reads flags.
set(ENV{CARGO_ENCODED_RUSTFLAGS} "${user_flags}")
if(NOT user_flags)
  # CMake unsets a variable that is set to nothing, and cargo would then read the other places.
  set(ENV{CARGO_ENCODED_RUSTFLAGS} -Copt-level=3)
endif()

# Rebuild from scratch when a setting changes. Otherwise, after a change back, cargo could decide
# that its first build is up to date and leave the object from the second build in place.
execute_process(COMMAND "${cargo}" --version OUTPUT_VARIABLE version)
set(settings "${version} $ENV{RUSTC} $ENV{RUSTC_WRAPPER} $ENV{RUSTC_WORKSPACE_WRAPPER}
  ${user_flags} ${environment} ${options}")
set(previous "")
if(EXISTS "${target_directory}/settings")
  file(READ "${target_directory}/settings" previous)
endif()
if(NOT settings STREQUAL previous)
  file(REMOVE_RECURSE "${target_directory}")
  file(WRITE "${target_directory}/settings" "${settings}")
endif()

execute_process(
  COMMAND "${CMAKE_COMMAND}" -E env ${environment}
    "${cargo}" rustc --lib --crate-type staticlib --manifest-path "${directory}/Cargo.toml"
    --target "${target}" --target-dir "${target_directory}" ${options}
  COMMAND_ERROR_IS_FATAL ANY)
