# For bare metal. The caller sets TIMEUNIT_RUST_TARGET and a matching CMAKE_C_COMPILER_TARGET.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER clang-22)
set(CMAKE_AR /usr/bin/llvm-ar-22)
set(CMAKE_RANLIB /usr/bin/llvm-ranlib-22)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
