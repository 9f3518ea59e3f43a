# Builds the crate into ${timeunit_object}: one object that holds only what the API reaches, and
# whose only global symbols are the API. Both libraries are made from it. Rust's own cdylib and
# staticlib carry the standard library's panic and backtrace code, and its symbols.

if(APPLE OR WIN32)
  message(FATAL_ERROR "timeunit's CMake build needs an ELF platform, such as Linux. "
    "On macOS, `cargo build --release` builds the shared library.")
endif()

find_program(TIMEUNIT_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin"
  NO_CMAKE_FIND_ROOT_PATH DOC "Rust's build tool")
if(NOT TIMEUNIT_CARGO)
  message(FATAL_ERROR "Building timeunit needs cargo, which was not found. Install Rust "
    "(https://rustup.rs), or pass -DTIMEUNIT_CARGO=/path/to/cargo. "
    "Using an installed timeunit needs no Rust.")
endif()
if(NOT CMAKE_OBJCOPY)
  message(FATAL_ERROR "Building timeunit needs objcopy, which was not found. Install binutils.")
endif()
if(CMAKE_CROSSCOMPILING AND NOT TIMEUNIT_RUST_TARGET)
  message(FATAL_ERROR "To cross-compile timeunit, name the Rust target, as in "
    "-DTIMEUNIT_RUST_TARGET=aarch64-unknown-linux-gnu.")
endif()

execute_process(COMMAND "${TIMEUNIT_CARGO}" --version --verbose
  OUTPUT_VARIABLE cargo_version ERROR_VARIABLE cargo_error)
if(NOT cargo_version MATCHES "host: ([^\n]+)")
  message(FATAL_ERROR "Building timeunit needs cargo, but ${TIMEUNIT_CARGO} does not run. "
    "${cargo_error}")
endif()
# Always named, so that a default target in the user's cargo settings cannot move the archive.
set(rust_target "${CMAKE_MATCH_1}")
if(TIMEUNIT_RUST_TARGET)
  set(rust_target "${TIMEUNIT_RUST_TARGET}")
endif()

set(cargo_directory "${PROJECT_BINARY_DIR}/cargo")
set(cargo_options --release --locked --no-default-features --target "${rust_target}"
  --target-dir "${cargo_directory}")
if(TIMEUNIT_POSIX_WAITS)
  list(APPEND cargo_options --features posix-waits)
endif()
if(NOT TIMEUNIT_AVX512)
  list(APPEND cargo_options --features no-avx512)
endif()
if(NOT TIMEUNIT_AVX2)
  list(APPEND cargo_options --features no-avx2)
endif()
set(rust_archive "${cargo_directory}/${rust_target}/release/libtimeunit.a")

file(STRINGS "${timeunit_symbol_map}" roots REGEX "^ +tu_")
list(TRANSFORM roots REPLACE "^ +(tu_[a-z_]+).*" "-Wl,-u,\\1")
list(FILTER roots INCLUDE REGEX "^-Wl")

# Only the flags that choose the machine; a sanitizer's, say, would link its runtime in.
separate_arguments(machine_flags UNIX_COMMAND "${CMAKE_C_FLAGS}")
list(FILTER machine_flags INCLUDE REGEX "^(-m|--target=)")
if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILER_ID MATCHES "Clang")
  list(APPEND machine_flags "--target=${CMAKE_C_COMPILER_TARGET}")
endif()

file(GLOB_RECURSE rust_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/*.rs")
add_custom_command(
  OUTPUT "${timeunit_object}"
  COMMAND "${TIMEUNIT_CARGO}" rustc --lib --crate-type staticlib ${cargo_options}
  COMMAND "${CMAKE_C_COMPILER}" ${machine_flags} -r -nostdlib -Wl,--gc-sections ${roots}
    "${rust_archive}" -o "${timeunit_object}.full"
  # Without .group, a linker cannot swap our local copy of a section for another Rust library's.
  # The only constructor saves argv for std::env, which nothing here reads.
  # A conversion is so short that touching one more cache line shows.
  COMMAND "${CMAKE_OBJCOPY}" --wildcard --keep-global-symbol=tu_* --strip-unneeded
    --remove-section=.group --remove-section=.init_array* --remove-section=.llvm*
    --remove-section=.comment
    --set-section-alignment=.text.tu_convert=64 --set-section-alignment=.text.tu_to_*=64
    "${timeunit_object}.full" "${timeunit_object}"
  BYPRODUCTS "${timeunit_object}.full"
  DEPENDS ${rust_sources} "${timeunit_symbol_map}" Cargo.toml Cargo.lock build.rs
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building timeunit's Rust core"
  VERBATIM)
# One owner for the command, or a parallel build would run it for both libraries at once.
add_custom_target(timeunit_rust DEPENDS "${timeunit_object}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml "${timeunit_symbol_map}")
