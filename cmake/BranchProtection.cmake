# Sets protection_environment, protection_flags and protection_link_flags, for an ELF build.
#
# A program is marked for IBT, SHSTK or BTI only if every object in it is marked. Stable Rust has no
# flag for that, so when the mark is wanted, RUSTC_BOOTSTRAP allows the unstable flag for this crate.

set(protection_environment "")
set(protection_flags "")
set(protection_link_flags "")

set(is_wanted "${TIMEUNIT_BRANCH_PROTECTION}")
if(is_wanted STREQUAL "AUTO")
  timeunit_compiler_has("defined(__CET__) || defined(__ARM_FEATURE_BTI_DEFAULT)" is_wanted)
endif()
if(NOT is_wanted OR NOT rust_target MATCHES "^(x86_64|aarch64)-")
  return()
endif()

if(NOT "$ENV{RUSTC_BOOTSTRAP}" STREQUAL "1")
  set(protection_environment RUSTC_BOOTSTRAP=timeunit)
endif()
if(rust_target MATCHES "^x86_64-")
  set(protection_flags -Zcf-protection=full)
else()
  # Rust's standard library was built without BTI, so rustc reports a mismatch and omits the mark.
  # Forcing the mark is safe: the parts of that library that remain are only called directly, so
  # they need no landing pads.
  set(protection_flags -Zbranch-protection=bti -Cunsafe-allow-abi-mismatch=branch-protection)
  set(protection_link_flags -Wl,-z,force-bti)
endif()

set(rustc "$ENV{RUSTC}")
if(NOT rustc)
  cmake_path(REPLACE_FILENAME TIMEUNIT_CARGO rustc OUTPUT_VARIABLE rustc)
endif()
execute_process(
  COMMAND "${CMAKE_COMMAND}" -E env ${protection_environment}
    "${rustc}" --crate-name timeunit --target "${rust_target}" ${protection_flags} --print cfg
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" RESULT_VARIABLE rustc_failed OUTPUT_QUIET ERROR_QUIET)
if(rustc_failed)
  message(WARNING "This rustc does not accept ${protection_flags}, so timeunit is built without "
    "branch protection. -DTIMEUNIT_BRANCH_PROTECTION=OFF silences this.")
  set(protection_environment "")
  set(protection_flags "")
  set(protection_link_flags "")
endif()
