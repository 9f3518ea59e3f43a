//! Generates `timeunit.h` into `OUT_DIR`.

use std::env;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    // The tests and the demo compile C for the same target.
    for name in ["TARGET", "HOST"] {
        println!("cargo::rustc-env=TIMEUNIT_{name}={}", env::var(name)?);
    }
    #[cfg(feature = "header")]
    header::generate()?;
    Ok(())
}

#[cfg(feature = "header")]
mod header {
    use std::error::Error;
    use std::path::Path;
    use std::{env, fs};

    /// Files of `src/ffi`, in the order of the header.
    const SECTIONS: &[&str] = &[
        "units",
        "durations",
        "waiting",
        "arrays",
        "chrono_units",
        "temporals",
        "text",
    ];

    pub fn generate() -> Result<(), Box<dyn Error>> {
        println!("cargo::rerun-if-changed=src/ffi");

        let mut header = fs::read_to_string("src/ffi/preamble.h")?;
        for part in ["MAJOR", "MINOR", "PATCH"] {
            let number = env::var(format!("CARGO_PKG_VERSION_{part}"))?;
            header = header.replace(&format!("@{part}@"), &number);
        }
        // One run over the crate would put all types first, away from their functions.
        for section in SECTIONS {
            let source = format!("src/ffi/{section}.rs");
            header += &heading(&fs::read_to_string(&source)?);
            header += &declarations(&source)?;
        }
        header += "\n";
        header += &fs::read_to_string("src/ffi/bridges.h")?;
        fs::write(Path::new(&env::var("OUT_DIR")?).join("timeunit.h"), header)?;
        Ok(())
    }

    /// The file's `//!` comment as a C comment.
    fn heading(source: &str) -> String {
        let mut heading = format!("\n/* {}\n", "-".repeat(96));
        for line in source.lines().map_while(|line| line.strip_prefix("//!")) {
            heading += &format!(" *{line}\n");
        }
        heading + " */\n\n"
    }

    fn declarations(source: &str) -> Result<String, Box<dyn Error>> {
        let mut generated = Vec::new();
        cbindgen::Builder::new()
            .with_config(cbindgen::Config::from_file("src/ffi/cbindgen.toml")?)
            .with_src(source)
            .generate()?
            .write(&mut generated);

        let mut declarations = String::new();
        for line in String::from_utf8(generated)?.trim().lines() {
            declarations += &if line.starts_with("typedef enum") {
                line.replace(" {", " TU_ENUM_BASE {")
            } else if line.starts_with("typedef struct") {
                line.to_owned()
            } else {
                // cbindgen writes the tag only for the types of the same section.
                line.replace("struct tu_", "tu_")
            };
            declarations += "\n";
        }
        Ok(declarations)
    }
}
