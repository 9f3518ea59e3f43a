# cpack runs this script to fill the source archive: the project's files, and the libc crate.

set(patterns *.md CMakeLists.txt Cargo.* build.rs conanfile.py meson.build meson_options.txt
  .ci benches c-tests cmake docs examples fuzz include src tests)
list(TRANSFORM patterns PREPEND "${CPACK_TIMEUNIT_SOURCE_DIR}/")
file(GLOB paths ${patterns})
file(COPY ${paths} DESTINATION "${CMAKE_INSTALL_PREFIX}"
  REGEX "/(__pycache__|artifacts|build|corpus|node_modules|target)$" EXCLUDE)

execute_process(
  COMMAND "${CPACK_TIMEUNIT_CARGO}" vendor --quiet --respect-source-config
    ${CPACK_TIMEUNIT_CARGO_OPTIONS} --manifest-path "${CPACK_TIMEUNIT_BINARY_DIR}/cargo/Cargo.toml"
    "${CMAKE_INSTALL_PREFIX}/vendor"
  WORKING_DIRECTORY "${CPACK_TIMEUNIT_SOURCE_DIR}" OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
