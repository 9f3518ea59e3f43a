# clang's GCC-style driver for MSVC. .ci/msvc only configures with it.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER clang-22)
set(CMAKE_C_COMPILER_TARGET x86_64-pc-windows-msvc)
set(CMAKE_AR /usr/bin/llvm-ar-22)
set(CMAKE_RC_COMPILER llvm-rc-22)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(TIMEUNIT_RUST_TARGET x86_64-pc-windows-msvc CACHE STRING "")
