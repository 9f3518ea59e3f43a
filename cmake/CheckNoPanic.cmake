# A script for `cmake -P`: the last word on a setting that cargo/rustflags.rs does not know.

execute_process(COMMAND "${nm}" "${object}" OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
if(NOT symbols MATCHES "panicking")
  return()
endif()

file(READ "${flags_file}" settings)
string(ASCII 31 separator)
string(REPLACE "${separator}" " " settings "${settings}")
foreach(name RUSTC_WRAPPER RUSTC_WORKSPACE_WRAPPER)
  if(NOT "$ENV{${name}}" STREQUAL "")
    string(APPEND settings " ${name}=$ENV{${name}}")
  endif()
endforeach()
if(settings)
  message(FATAL_ERROR "Rust's panic code is left in timeunit, which promises to have none. Build "
    "without the one of these Rust settings that keeps it: ${settings}")
endif()
message(WARNING "This Rust does not optimise its panic code away, so timeunit is larger than usual. "
  "docs/installing.md names the versions that are tested.")
