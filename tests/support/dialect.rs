//! How a target's compiler is told what to do.

use std::ffi::OsString;
use std::path::Path;

pub fn is_msvc(target: &str) -> bool {
    target.ends_with("-msvc")
}

/// Every warning, as an error.
pub fn compile_flags(target: &str) -> &'static [&'static str] {
    if is_msvc(target) {
        &["-W4", "-WX", "-EHsc", "-utf-8", "-D_CRT_SECURE_NO_WARNINGS"]
    } else {
        &["-Wall", "-Wextra", "-Wpedantic", "-Werror", "-pthread"]
    }
}

/// Makes `program`, with the shared library in `libraries`.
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
    // Before glibc 2.34, dlsym has a library of its own.
    flags.extend(target.contains("-linux-").then(|| "-ldl".into()));
    flags
}

/// The variable in which the loader looks for a shared library.
pub fn search_path(target: &str) -> &'static str {
    match target {
        _ if target.contains("-windows-") => "PATH",
        _ if target.contains("-apple-") => "DYLD_LIBRARY_PATH",
        _ => "LD_LIBRARY_PATH",
    }
}
