/* An object that MSVC compiles tells the linker which C runtime to link, and Rust's object does
   not. Compiling this file into the DLL makes it follow CMAKE_MSVC_RUNTIME_LIBRARY. */

/* ISO C does not allow a file without a declaration. */
typedef int timeunit_unused;
