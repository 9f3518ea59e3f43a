# shellcheck shell=bash
# Selects the Rust toolchain for other targets, which .ci/install takes from conda-forge. The scripts
# that need it source this file after common.sh.

cross_rust=$work/rust-cross
host_path=$PATH
export PATH=$cross_rust/bin:$PATH RUSTC=$cross_rust/bin/rustc CARGO_TARGET_DIR=$work/cargo-${0##*/}
# The model check is the same on every target, so only .ci/tests searches all of its schedules.
export LOOM_MAX_PERMUTATIONS=1000 LOOM_CHECKPOINT_INTERVAL=1000

# Where every C program has already run against cargo's library, these few also run against CMake's.
# shellcheck disable=SC2034 # The scripts use it.
library_checks=(bad_input cancellation signals stop timeouts zones)

# add_target TARGET: conda-forge has no standard library for TARGET, so this compiles one and installs
# it where `rustup target add` would. After that, cargo and CMake need no unstable options.
add_target() {
    local target=$1 crate=$work/std-$1 libraries=$cross_rust/lib/rustlib/$1/lib name
    [[ ! -d $libraries ]] || return 0
    step "compile the standard library for $target"
    mkdir -p "$crate/lib"
    printf '[package]\nname = "empty"\nedition = "2024"\n[lib]\npath = "empty.rs"\n[workspace]\n' \
        >"$crate/Cargo.toml"
    touch "$crate/empty.rs"
    # With several codegen units, the division routines would need Rust's unwinding code.
    RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Ccodegen-units=1" quietly cargo build --release \
        --manifest-path "$crate/Cargo.toml" --target-dir "$crate/target" --target "$target" \
        -Zbuild-std=std,panic_unwind,panic_abort,test
    cp "$crate/target/$target/release/deps"/lib*.{rlib,rmeta} "$crate/lib"
    if [[ $target == *-windows-gnu ]]; then
        for name in rsbegin rsend; do
            RUSTC_BOOTSTRAP=1 quietly rustc --target "$target" --emit=obj -o "$crate/lib/$name.o" \
                "$cross_rust/lib/rustlib/src/rust/library/rtstartup/$name.rs"
        done
    fi
    mkdir -p "${libraries%/lib}"
    mv "$crate/lib" "$libraries"
}

# build_std CRATES: later cargo commands compile these standard crates themselves. This is quicker
# than add_target for a target that needs only `core`, or is only type-checked.
build_std() {
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=$1
}

# type_check TARGET [CARGO OPTION]...
type_check() {
    step "type check for $1"
    quietly cargo rustc --locked --lib --profile check --no-default-features --target "$@" \
        -- -D warnings
}

# standalone_object TARGET OBJECT: compiles the crate without `std`, so that the undefined symbols of
# OBJECT are exactly what the crate imports.
standalone_object() {
    CARGO_PROFILE_RELEASE_PANIC=abort quietly cargo rustc --locked --lib --crate-type staticlib \
        --release --no-default-features --features standalone --target "$1" -- --emit=obj="$2"
}

# test_c_programs_for TARGET [TEST OPTION]...: takes every test that compiles C or C++, and runs it on
# Linux with the compilers of TARGET. The programs link the shared library that cargo built for TARGET.
test_c_programs_for() {
    local tests
    mapfile -t tests < <(grep -l support/toolchain.rs tests/*.rs | xargs basename -s .rs)
    TIMEUNIT_C_TARGET=$1 TIMEUNIT_C_LIBRARIES=$CARGO_TARGET_DIR/$1/debug/deps PATH=$host_path \
        env -u RUSTC -u CARGO_TARGET_DIR \
        cargo test --locked --quiet --no-fail-fast "${tests[@]/#/--test=}" -- "${@:2}"
}

# rust_only_tests: lists the tests that start no compiler.
rust_only_tests() {
    grep -L support/toolchain.rs tests/*.rs | xargs basename -s .rs
    dirname tests/*/main.rs | xargs basename -a
}

# zig_libraries: prints the directory of the C and C++ headers that come with zig.
zig_libraries() {
    python3 -c 'import ziglang; print(ziglang.__path__[0] + "/lib")'
}

# libcxx_settings: prints the macros that libc++'s own build would have written to its headers.
libcxx_settings() {
    echo -D_LIBCPP_{ABI_{NAMESPACE=__1,VERSION=1},HARDENING_MODE=_LIBCPP_HARDENING_MODE_NONE} \
        -D_LIBCPP_{ASSERTION_SEMANTIC_DEFAULT=_LIBCPP_ASSERTION_SEMANTIC_IGNORE,PSTL_BACKEND_SERIAL} \
        -D_LIBCPP_HAS_{FILESYSTEM,LOCALIZATION,MONOTONIC_CLOCK,RANDOM_DEVICE,THREADS,UNICODE} \
        -D_LIBCPP_HAS_WIDE_CHARACTERS
}
