# What the C compiler does with the user's flags, and whether Rust's target agrees with it.

include(CheckCSourceCompiles)

# timeunit_compiler_has(CONDITION RESULT), for a condition of the preprocessor. It asks on every
# run, since the flags may have changed.
function(timeunit_compiler_has condition result)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  set(CMAKE_TRY_COMPILE_CONFIGURATION "${CMAKE_BUILD_TYPE}")
  set(CMAKE_REQUIRED_QUIET ON)
  # A parent project may have asked with add_compile_options.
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

# The start of a Rust target's name, and how a C compiler for that processor is known.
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
        "compiler; `rustc --print target-list` has them all.")
    endif()
  endif()
endforeach()
