# On a version tag, builds the binary and source archives and attaches them to a release, each with
# a .sha256 file.
name: release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

jobs:
  archive:
    strategy:
      matrix:
        include:
          # Debian 11 has glibc 2.31, the oldest that is supported.
          - { os: ubuntu-24.04, container: "rust:1-bullseye" }
          - { os: ubuntu-24.04-arm, container: "rust:1-bullseye" }
          - { os: macos-latest, container: "" }
          - { os: windows-latest, container: "" }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    env:
      MACOSX_DEPLOYMENT_TARGET: "11.0"
    steps:
      - uses: actions/checkout@v4
      - name: Check that the tag is the version in Cargo.toml
        run: grep -Fx "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml
      - name: Install CMake, since Debian 11's is too old
        if: matrix.container != ''
        run: |
          curl -fsSL "https://github.com/Kitware/CMake/releases/download/v3.25.1/cmake-3.25.1-linux-$(uname -m).tar.gz" |
            tar -xz --strip-components=1 -C /usr/local
      - name: Build the binary archive
        run: |
          cmake -S . -B build -DBUILD_TESTING=OFF -DCMAKE_BUILD_TYPE=Release
          cmake --build build --config Release
          cpack --config build/CPackConfig.cmake -C Release -B archives
      - name: Build the source archive
        if: matrix.os == 'ubuntu-24.04'
        run: cpack --config build/CPackSourceConfig.cmake -B archives
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: archives/timeunit-*.tar.gz*
          if-no-files-found: error

  release:
    needs: archive
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" --verify-tag --notes "$(sed 's/^/    /' ./*.sha256)" timeunit-*
