# A script for `cmake -P` that fails the build if one of the user's Rust settings left panic code in
# the object. cargo/rustflags.rs removes the settings that are known to do so; this catches the rest.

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
  message(FATAL_ERROR "timeunit must contain no panic code, but one of these Rust settings kept it "
    "in. Remove that setting and build again: ${settings}")
endif()
message(WARNING "This version of Rust did not optimise the panic code away, so timeunit is larger "
  "than usual. docs/installing.md lists the versions that are tested.")
