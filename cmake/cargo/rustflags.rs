//! Writes the user's rustc flags to a file, leaving out those in `FIXED_OPTIONS`. Cargo collects
//! the flags from several variables and files, and reveals the result only to a build script.

use std::error::Error;
use std::{env, fs};

/// With any of these the library could abort, panic, print, or not be position-independent.
const FIXED_OPTIONS: &[&str] = &[
    "codegen-units",
    "debug-assertions",
    "embed-bitcode",
    "force-unwind-tables",
    "incremental",
    "instrument-coverage",
    "link-dead-code",
    "linker-plugin-lto",
    "lto",
    "no-prepopulate-passes",
    "opt-level",
    "overflow-checks",
    "panic",
    "prefer-dynamic",
    "profile-generate",
    "relocation-model",
];
const SEPARATOR: &str = "\x1f";

fn main() -> Result<(), Box<dyn Error>> {
    let file = env::var("TIMEUNIT_RUSTFLAGS_FILE")?;
    println!("cargo::rerun-if-changed={file}");
    let flags = with_options_attached(&env::var("CARGO_ENCODED_RUSTFLAGS")?);
    let (ignored, kept): (Vec<_>, Vec<_>) = flags.into_iter().partition(|flag| is_fixed(flag));
    fs::write(format!("{file}.ignored"), ignored.join(" "))?;
    Ok(fs::write(file, kept.join(SEPARATOR))?)
}

/// Rewrites each code generation option as `-Cname=value`.
fn with_options_attached(encoded: &str) -> Vec<String> {
    let mut words = encoded.split(SEPARATOR).filter(|word| !word.is_empty());
    let mut flags = Vec::new();
    while let Some(word) = words.next() {
        flags.push(match word {
            "-C" | "--codegen" => format!("-C{}", words.next().unwrap_or_default()),
            "-O" => "-Copt-level=3".to_owned(),
            _ => word.replacen("--codegen=", "-C", 1),
        });
    }
    flags
}

fn is_fixed(flag: &str) -> bool {
    let option = flag.strip_prefix("-C").unwrap_or_default();
    let name = option.split('=').next().unwrap_or_default();
    FIXED_OPTIONS.contains(&name.replace('_', "-").as_str())
}
