# A program keeps its IBT, SHSTK or BTI mark only if every object has it. Stable Rust has no flag for
# that yet, so the unstable one is allowed for this crate alone, if this rustc knows it.

set(protection_environment "")
set(protection_flags "")
set(protection_link_flags "")
if(NOT TIMEUNIT_BRANCH_PROTECTION)
  return()
elseif(rust_target MATCHES "^x86_64-")
  set(flag -Zcf-protection=full)
elseif(rust_target MATCHES "^aarch64-")
  # The standard library lacks it, but what remains of that is only ever called directly.
  set(flag -Zbranch-protection=bti -Cunsafe-allow-abi-mismatch=branch-protection)
else()
  return()
endif()

set(rustc "$ENV{RUSTC}")
if(NOT rustc)
  cmake_path(REPLACE_FILENAME TIMEUNIT_CARGO rustc OUTPUT_VARIABLE rustc)
endif()
set(allowed "")
if(NOT "$ENV{RUSTC_BOOTSTRAP}" STREQUAL "1")
  set(allowed RUSTC_BOOTSTRAP=timeunit)
endif()
execute_process(
  COMMAND "${CMAKE_COMMAND}" -E env ${allowed}
    "${rustc}" --crate-name timeunit --target "${rust_target}" ${flag} --print cfg
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" RESULT_VARIABLE refused OUTPUT_QUIET ERROR_QUIET)
if(refused)
  message(STATUS "rustc does not take ${flag}: timeunit is built without branch protection.")
else()
  set(protection_environment ${allowed})
  set(protection_flags ${flag})
  if(rust_target MATCHES "^aarch64-")
    # For that reason rustc does not set the mark itself.
    set(protection_link_flags -Wl,-z,force-bti)
  endif()
endif()
