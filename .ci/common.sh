# shellcheck shell=bash
# Sourced by every script here. Each can be run alone, after .ci/install.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
work=$root/target/ci
mkdir -p "$work"
export PATH=$work/venv/bin:$PATH
jobs=$(nproc)
# Nothing here is debugged or built twice, and both take time.
export CARGO_PROFILE_DEV_DEBUG=0 CARGO_INCREMENTAL=0
# shellcheck disable=SC2034 # The scripts use it.
strict=(-Wall -Wextra -Wpedantic -Werror)
# shellcheck disable=SC2034 # The scripts use it.
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

step() {
    printf '\n== %s\n' "$*"
}

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# Shows what a command printed only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || {
        echo "$output"
        fail "$*"
    }
}

# Unlike head it reads to the end, so that the writer cannot die of SIGPIPE.
first_line() {
    sed -n 1p
}

# fails_with PATTERN COMMAND...: the command must fail, and say why.
fails_with() {
    local pattern=$1 output
    shift
    if output=$("$@" 2>&1); then
        fail "should have failed: $*"
    fi
    grep -qE -- "$pattern" <<<"$output" || fail "no \"$pattern\" in: $output"
}

# build SOURCE DIRECTORY [CMAKE OPTION]...
build() {
    local source=$1 directory=$2
    shift 2
    quietly cmake -S "$source" -B "$directory" "$@"
    quietly cmake --build "$directory" --parallel "$jobs"
}

# The tests mostly sleep, so more run at once than there are processors.
run_ctest() {
    local directory=$1
    shift
    ctest --test-dir "$directory" --parallel "$((2 * jobs))" --output-on-failure \
        --no-tests=error "$@" |
        grep -vE '^ +Start |^Internal ctest|^$'
    grep '^not run' "$directory/Testing/Temporary/LastTest.log" | sort -u || true
}

# any_of NAME...: a pattern for exactly those tests.
any_of() {
    local IFS='|'
    echo "^($*)$"
}

# The bytes that `size` counts, which leaves out the padding in the file.
code_and_data() {
    llvm-size-22 --format=berkeley "$1" |
        awk 'NR == 1 { while ($++column != "dec") {} } END { print $column }'
}

check_size() {
    local size limit=$((160 * 1024))
    size=$(code_and_data "$1")
    echo "${1##*/} has $size bytes of code and data; the limit is $limit"
    ((size <= limit)) || fail "too large"
}

# A panic would need a function with one of these names, so their absence holds for every input.
cannot_panic() {
    local symbols
    symbols=$(llvm-nm-22 "$1")
    grep -qE ' _?tu_convert$' <<<"$symbols" || fail "no symbols in $1"
    ! grep -iE 'panic|unwind|personality|abort|alloc|_fail| U _?(fwrite|writev)' <<<"$symbols"
}

check_cannot_panic() {
    cannot_panic "$1" || fail "panic machinery is linked into $1"
}

declared_functions() {
    sed -n 's/^\(const \)\?[a-z_0-9]* \*\?\(tu_[a-z_0-9]*\)(.*/\2/p' \
        include/timeunit.h |
        sort
}

# consumer_project WAY DIRECTORY: lays c-tests/consumers/WAY.cmake out as a project.
consumer_project() {
    rm -rf "$2"
    mkdir -p "$2"
    cp c-tests/consumers/{app.c,app.cpp,other_targets.cmake} "$2"
    cp "c-tests/consumers/$1.cmake" "$2/CMakeLists.txt"
}

# Builds and installs the library as the README does, and sets $prefix.
install_library() {
    prefix=$work/prefix
    rm -rf "$prefix"
    build . "$work/library" -DBUILD_TESTING=OFF -DCMAKE_INSTALL_LIBDIR=lib
    quietly cmake --install "$work/library" --prefix "$prefix"
}

jdk_25() {
    local home
    for home in "${JAVA_HOME:-/nonexistent}" /usr/lib/jvm/*; do
        if grep -qs '^JAVA_VERSION="25' "$home/release"; then
            echo "$home/bin/java"
            return
        fi
    done
    fail "no JDK 25 in JAVA_HOME or /usr/lib/jvm"
}

# check_landing_pads OBJDUMP LIBRARY INSTRUCTION: every export begins with it.
check_landing_pads() {
    local entries
    entries=$("$1" -d --no-show-raw-insn "$2" | sed -nE '/<tu_[a-z_0-9]+>:$/{n;p}')
    [[ $entries ]] || fail "no exports in $2"
    ! grep -vP ":\t$3" <<<"$entries" || fail "an export does not begin with $3"
}

# check_full_relro LIBRARY PAGE_SIZE: all is bound at load time, and then made read-only.
check_full_relro() {
    local address size
    readelf --dynamic "$1" | grep BIND_NOW >/dev/null || fail "$1 binds lazily"
    read -r address size < <(readelf --wide --segments "$1" | awk '/GNU_RELRO/ { print $3, $6 }')
    (((address + size) % $2 == 0)) || fail "the relocations of $1 end within a page"
}
