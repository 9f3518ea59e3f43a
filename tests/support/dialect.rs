//! The compiler and linker options for each target.

use std::ffi::OsString;
use std::path::Path;

pub fn is_msvc(target: &str) -> bool {
    target.ends_with("-msvc")
}

/// The options that turn on warnings and make them errors.
pub fn compile_flags(target: &str) -> &'static [&'static str] {
    if is_msvc(target) {
        &["-W4", "-WX", "-EHsc", "-utf-8", "-D_CRT_SECURE_NO_WARNINGS"]
    } else {
        &["-Wall", "-Wextra", "-Wpedantic", "-Werror", "-pthread"]
    }
}

/// The options that link `program` against the shared library in the directory `libraries`.
pub fn link_flags(target: &str, libraries: &Path, program: &Path) -> Vec<OsString> {
    let joined = |flag: &str, path: &Path| OsString::from_iter([flag.as_ref(), path.as_os_str()]);
    if is_msvc(target) {
        let object = joined("-Fo", &program.with_extension("obj"));
        let import_library = libraries.join("timeunit.dll.lib").into();
        return vec![joined("-Fe", program), object, import_library];
    }
    let mut flags = vec![
        joined("-o", program),
        joined("-L", libraries),
        "-ltimeunit".into(),
    ];
    // Before glibc 2.34, dlsym is in libdl.
    flags.extend(target.contains("-linux-").then(|| "-ldl".into()));
    flags
}

/// The environment variable that tells the loader where to search for shared libraries.
pub fn search_path(target: &str) -> &'static str {
    match target {
        _ if target.contains("-windows-") => "PATH",
        _ if target.contains("-apple-") => "DYLD_LIBRARY_PATH",
        _ => "LD_LIBRARY_PATH",
    }
}
