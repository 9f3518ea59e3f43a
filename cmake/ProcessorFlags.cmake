# What an ELF build asks of rustc and of the partial link, for each processor.

set(rustc "$ENV{RUSTC}")
if(NOT rustc)
  cmake_path(REPLACE_FILENAME TIMEUNIT_CARGO rustc OUTPUT_VARIABLE rustc)
endif()
set(processor_environment "")
set(processor_flags "")
set(processor_link_flags "")

# Adds flags that not every rustc knows, and sets was_taken.
macro(timeunit_try_flags)
  execute_process(
    COMMAND "${CMAKE_COMMAND}" -E env ${processor_environment}
      "${rustc}" --crate-name timeunit --target "${rust_target}" ${ARGN} --print cfg
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" RESULT_VARIABLE refused OUTPUT_QUIET ERROR_QUIET)
  set(was_taken OFF)
  if(refused)
    message(STATUS "rustc does not take ${ARGV0}, and timeunit is built without it.")
  else()
    set(was_taken ON)
    list(APPEND processor_flags ${ARGN})
  endif()
endmacro()

if(rust_target MATCHES "^x86_64-")
  # A check of an argument is quickest as a branch of its own, and LLVM would merge them.
  timeunit_try_flags(-Cllvm-args=-x86-br-merging-base-cost=-1)
  # Two comparisons choose among the four roundings sooner than a jump table does.
  timeunit_try_flags(-Cllvm-args=-min-jump-table-entries=5)
elseif(rust_target MATCHES "^i.86-")
  # The unwind tables would otherwise note every argument that is pushed.
  list(APPEND processor_flags -Cforce-frame-pointers=yes)
endif()

# A program keeps its IBT, SHSTK or BTI mark only if every object has it. Stable Rust has no flag
# for that yet, so the unstable one is allowed, for this crate alone.
if(TIMEUNIT_BRANCH_PROTECTION AND rust_target MATCHES "^(x86_64|aarch64)-")
  if(NOT "$ENV{RUSTC_BOOTSTRAP}" STREQUAL "1")
    set(processor_environment RUSTC_BOOTSTRAP=timeunit)
  endif()
  if(rust_target MATCHES "^x86_64-")
    timeunit_try_flags(-Zcf-protection=full)
  else()
    # The standard library was built without it, so rustc objects and leaves the mark out. But what
    # remains of that library is only ever called directly, and needs no landing pads.
    timeunit_try_flags(-Zbranch-protection=bti -Cunsafe-allow-abi-mismatch=branch-protection)
    if(was_taken)
      set(processor_link_flags -Wl,-z,force-bti)
    endif()
  endif()
endif()
