# Runs cargo. This is a script for `cmake -P`, since the environment and cargo's own settings may
# change between builds. Cargo.cmake passes the variables.

set(target_directory "${directory}/${config}/target")
set(ENV{CARGO_BUILD_BUILD_DIR} "${target_directory}")
set(ENV{CARGO_INCREMENTAL} 0)

# Ask cargo for the user's flags. The build script runs first, so the empty crate may even fail.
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
  message(STATUS "timeunit ignores these Rust flags, to keep its promises: ${ignored}")
endif()
# Of all the places for flags, cargo looks here first.
set(ENV{CARGO_ENCODED_RUSTFLAGS} "${user_flags}")
if(NOT user_flags)
  # To CMake an empty variable is none, and cargo would look further.
  set(ENV{CARGO_ENCODED_RUSTFLAGS} -Copt-level=3)
endif()

# Start afresh after a change. Cargo could otherwise find an earlier build to be current, and leave
# the object of a later one in place.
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
