# shellcheck shell=bash
# Sourced after common.sh by the scripts that build for other targets.

# Debian's Rust has the other targets. It is unpacked here, apart from the system's packages.
toolchain=$work/debian-rust
# Several scripts may ask at once.
exec {lock}>"$toolchain.lock"
flock "$lock"
if [[ ! -x $toolchain/rustc ]]; then
    step "fetch Debian's Rust"
    mkdir -p "$toolchain"/{lists/partial,packages}
    apt=(apt-get -o "Dir::State::Lists=$toolchain/lists" -o Dir::Cache::pkgcache=
        -o Dir::Cache::srcpkgcache= -o "APT::Architectures=amd64,arm64,i386")
    quietly "${apt[@]}" update
    depends_on() {
        apt-cache "${apt[@]:1}" depends "$1" | grep -oE "$2" | first_line
    }
    runtime=$(depends_on libstd-rust-web-dev 'libstd-rust-web-[0-9.]+')
    llvm=$(depends_on "$runtime" 'libllvm[0-9]+')
    (cd "$toolchain/packages" && quietly "${apt[@]}" download rustc-web rust-web-src "$runtime" \
        "$llvm" libstd-rust-web-dev:{amd64,arm64,i386})
    for package in "$toolchain"/packages/*.deb; do
        dpkg --extract "$package" "$toolchain"
    done
    for tool in rustdoc rustc; do
        cat >"$toolchain/$tool" <<EOF
#!/bin/sh
LD_LIBRARY_PATH="$toolchain/usr/lib/x86_64-linux-gnu" \\
    exec "$toolchain/usr/bin/$tool" --sysroot "$toolchain/usr" "\$@"
EOF
        chmod +x "$toolchain/$tool"
    done
fi
exec {lock}>&-
export RUSTC=$toolchain/rustc RUSTDOC=$toolchain/rustdoc CARGO_TARGET_DIR=$work/cargo-${0##*/}

# For a target that it has no standard library for: build_std CRATES.
build_std() {
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=$1
}

# type_check TARGET [CARGO OPTION]...
type_check() {
    step "type check for $1"
    quietly cargo rustc --locked --lib --profile check --no-default-features --target "$@" \
        -- -D warnings
}

# standalone_object TARGET OBJECT: the crate alone, so that its imports can be listed.
standalone_object() {
    CARGO_PROFILE_RELEASE_PANIC=abort quietly cargo rustc --locked --lib --crate-type staticlib \
        --release --no-default-features --features standalone --target "$1" -- --emit=obj="$2"
}
