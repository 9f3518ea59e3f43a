# Checks that the generator is supported, and that the C compiler and Rust target the same processor.

include(CheckCSourceCompiles)

# timeunit_compiler_has(CONDITION RESULT) sets RESULT to whether a preprocessor condition is true
# with the user's flags. The result is not cached, because the flags may change between runs.
function(timeunit_compiler_has condition result)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  set(CMAKE_TRY_COMPILE_CONFIGURATION "${CMAKE_BUILD_TYPE}")
  set(CMAKE_REQUIRED_QUIET ON)
  # A parent project may have turned branch protection on with add_compile_options.
  get_directory_property(options COMPILE_OPTIONS)
  list(FILTER options INCLUDE REGEX "^-(fcf|mbranch)-protection")
  list(JOIN options " " CMAKE_REQUIRED_FLAGS)
  check_c_source_compiles("#if ${condition}\ntypedef int holds;\n#else\n#error\n#endif"
    timeunit_condition_holds)
  set(${result} "${timeunit_condition_holds}" PARENT_SCOPE)
  unset(timeunit_condition_holds CACHE)
endfunction()

if(CMAKE_GENERATOR STREQUAL "Xcode")
  message(FATAL_ERROR "The Xcode generator cannot link a library that has no C source. Build "
    "timeunit with -G Ninja or -G \"Unix Makefiles\". An Xcode project can then use find_package.")
endif()

# Each item has the start of a Rust target's name, then the C macros for the same processor.
foreach(processor IN ITEMS
    "x86_64:defined(__x86_64__) || defined(_M_X64)"
    "i.86:defined(__i386__) || defined(_M_IX86)"
    "aarch64:defined(__aarch64__) || defined(_M_ARM64)"
    "armv|arm-|thumb:defined(__arm__) || defined(_M_ARM)"
    "powerpc:defined(__powerpc__)"
    "riscv:defined(__riscv)"
    "s390x:defined(__s390x__)"
    "wasm:defined(__wasm__)")
  string(REPLACE ":" ";" processor "${processor}")
  list(POP_FRONT processor names condition)
  if(rust_target MATCHES "^(${names})")
    timeunit_compiler_has("${condition}" is_same_processor)
    if(NOT is_same_processor)
      message(FATAL_ERROR "The Rust target ${rust_target} is for another processor than the C "
        "compiler builds for. Pass -DTIMEUNIT_RUST_TARGET= with the name that matches the C "
        "compiler; `rustc --print target-list` lists the names.")
    endif()
  endif()
endforeach()
