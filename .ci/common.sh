# shellcheck shell=bash
# Sourced by every script here. Each can be run alone, after .ci/install.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
work=$root/target/ci
mkdir -p "$work"
export PATH=$work/venv/bin:$PATH
jobs=$(nproc)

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

run_ctest() {
    local directory=$1
    shift
    ctest --test-dir "$directory" --parallel "$jobs" --output-on-failure --no-tests=error "$@" |
        grep -vE '^ +Start |^Internal ctest|^$'
    grep '^not run' "$directory/Testing/Temporary/LastTest.log" || true
}

# check_size STRIP LIBRARY. One reachable panic would bring in over 200 KB.
check_size() {
    local size limit=$((96 * 1024))
    "$1" -o "$work/stripped.so" "$2"
    size=$(stat --format %s "$work/stripped.so")
    echo "libtimeunit.so.1 is $size bytes stripped; the limit is $limit"
    ((size <= limit)) || fail "too large"
}
