//! Checks the compiler options that the demo and the tests choose for each target.

#[path = "support/dialect.rs"]
mod dialect;

use std::path::Path;

fn link_flags(target: &str) -> Vec<String> {
    let flags = dialect::link_flags(target, Path::new("deps"), Path::new("demo.exe"));
    let plain = |flag: &std::ffi::OsString| flag.to_string_lossy().replace('\\', "/");
    flags.iter().map(plain).collect()
}

#[test]
fn msvc_gets_none_of_gccs_options() {
    let target = "x86_64-pc-windows-msvc";
    let flags = dialect::compile_flags(target);
    assert!(flags.contains(&"-WX") && !flags.contains(&"-pthread") && !flags.contains(&"-Wall"));
    assert_eq!(
        link_flags(target),
        [
            "-Fedemo.exe",
            "-Fodemo.obj",
            "-link",
            "deps/timeunit.dll.lib"
        ]
    );
    assert_eq!(dialect::search_path(target), "PATH");
    for (source, argument) in [("a.c", "-Tca.c"), ("a.cpp", "-Tpa.cpp")] {
        assert_eq!(
            dialect::source_argument(target, Path::new(source)),
            argument
        );
    }
}

#[test]
fn only_linux_links_libdl() {
    for (target, links_it, variable) in [
        ("x86_64-unknown-linux-musl", true, "LD_LIBRARY_PATH"),
        ("x86_64-pc-windows-gnu", false, "PATH"),
        ("aarch64-apple-darwin", false, "DYLD_LIBRARY_PATH"),
    ] {
        assert!(dialect::compile_flags(target).contains(&"-Werror"));
        assert_eq!(link_flags(target).contains(&"-ldl".into()), links_it);
        assert_eq!(dialect::search_path(target), variable);
    }
}
