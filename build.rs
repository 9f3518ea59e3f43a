//! Says what the target has, and generates `timeunit.h` into `OUT_DIR`.

#[cfg(feature = "header")]
#[path = "src/ffi/header/generate.rs"]
mod header;

use std::env;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={}", file!());
    // The tests and the demo compile C for the same target.
    for name in ["TARGET", "HOST"] {
        println!("cargo::rustc-env=TIMEUNIT_{name}={}", env::var(name)?);
    }
    for (name, is_there) in abilities() {
        println!("cargo::rustc-check-cfg=cfg({name})");
        if is_there {
            println!("cargo::rustc-cfg={name}");
        }
    }
    #[cfg(feature = "header")]
    header::generate()?;
    Ok(())
}

/// Whether one of the target's values for `key` is among `wanted`.
fn target(key: &str, wanted: &[&str]) -> bool {
    let values = env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default();
    values.split(',').any(|value| wanted.contains(&value))
}

/// `include/timeunit/target.h` comes to the same answers from C's side.
fn abilities() -> Vec<(&'static str, bool)> {
    let c_library = target("FAMILY", &["unix", "windows"]) || target("OS", &["wasi"]);
    let clocks = target("OS", &["linux", "android", "freebsd", "macos", "windows"]);
    let other_unix = target("VENDOR", &["apple"])
        || target(
            "OS",
            &["netbsd", "openbsd", "dragonfly", "illumos", "solaris"],
        );
    let has_weak_symbols = target("OS", &["linux", "freebsd", "macos"]);
    // .ci/darwin-logic sets this, to run the code for macOS on Linux.
    let darwin_on_linux = env::var_os("CARGO_CFG_DARWIN_ON_LINUX").is_some();
    let has_assembly = target(
        "ARCH",
        &[
            "x86",
            "x86_64",
            "arm",
            "aarch64",
            "riscv64",
            "s390x",
            "loongarch64",
        ],
    );
    let had_32_bit_time = target("ARCH", &["x86", "arm", "mips", "powerpc", "m68k"]);
    vec![
        ("c_library", c_library),
        ("clocks", clocks),
        ("files", clocks || other_unix),
        ("pthreads", clocks && !target("ENV", &["msvc"])),
        ("darwin_calls", target("OS", &["macos"]) || darwin_on_linux),
        ("musl_time64", target("ENV", &["musl"]) && had_32_bit_time),
        ("weak_imports", has_weak_symbols && has_assembly),
        // Without a system, nothing says whether the vector registers may be used.
        ("x86_kernels", c_library && target("ARCH", &["x86_64"])),
    ]
}
