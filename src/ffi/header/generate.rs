//! Part of the build script: writes `timeunit.h` from the files of `src/ffi`.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Files of `src/ffi` in the order of the header, each with the macro that a target needs for it.
const SECTIONS: &[(&str, Option<&str>)] = &[
    ("units", None),
    ("durations", None),
    ("deadlines", Some("TU_HAS_CLOCKS")),
    ("waiting", Some("TU_HAS_CLOCKS")),
    ("stopping", Some("TU_HAS_CLOCKS")),
    ("more_waits", Some("TU_HAS_CLOCKS")),
    ("arrays", None),
    ("chrono_units", None),
    ("temporals", None),
    ("wall_clock", Some("TU_HAS_CLOCKS")),
    ("text", None),
    ("zones", None),
];

/// A declaration that names one of these types needs that macro instead.
const SYSTEM_TYPES: &[(&str, &str)] = &[
    ("pthread_rwlock_t *", "TU_HAS_RWLOCKS"),
    ("pthread_t ", "TU_HAS_PTHREADS"),
    ("pthread_cond_t *", "TU_HAS_PTHREADS"),
    ("pthread_mutex_t *", "TU_HAS_PTHREADS"),
    ("sem_t *", "TU_HAS_PTHREADS"),
];

pub fn generate() -> Result<()> {
    println!("cargo::rerun-if-changed=src/ffi");
    let part = |name: &str| fs::read_to_string(format!("src/ffi/header/{name}.h"));

    let mut header = part("preamble")? + "\n" + &part("target")?;
    for part in ["MAJOR", "MINOR", "PATCH"] {
        let number = env::var(format!("CARGO_PKG_VERSION_{part}"))?;
        header = header.replace(&format!("@{part}@"), &number);
    }
    // One run over the crate would put all types first, away from their functions.
    for (section, needs) in SECTIONS {
        let source = format!("src/ffi/{section}.rs");
        header += &heading(&fs::read_to_string(&source)?);
        header += &guarded(&declarations(&source)?, *needs);
    }
    for name in ["bridges", "end"] {
        header += &format!("\n{}", part(name)?);
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join("timeunit.h"), header)?;
    Ok(())
}

/// The file's `//!` comment as a C comment.
fn heading(source: &str) -> String {
    let mut heading = format!("\n/* {}\n", "-".repeat(96));
    for line in source.lines().map_while(|line| line.strip_prefix("//!")) {
        heading += &format!(" *{line}\n");
    }
    heading + " */\n"
}

/// Each with its comment.
fn declarations(source: &str) -> Result<Vec<String>> {
    let mut generated = Vec::new();
    cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file("src/ffi/header/cbindgen.toml")?)
        .with_src(source)
        .generate()?
        .write(&mut generated);

    let mut declarations = String::new();
    let mut in_enum = false;
    for line in String::from_utf8(generated)?.trim().lines() {
        if line.starts_with("typedef") {
            in_enum = line.starts_with("typedef enum");
        }
        declarations += &if line.starts_with("typedef enum") {
            line.replace(" {", " TU_ENUM_BASE {")
        } else if line.starts_with("typedef struct") {
            line.to_owned()
        } else if let (true, Some(name)) = (in_enum, line.strip_prefix("} ")) {
            format!("    TU_ENUM_WIDTH({})\n{line}", name.trim_end_matches(';'))
        } else if line == "} tu_stop;" {
            format!("{line}\n#define TU_STOP_INIT {{{{0}}}}")
        } else {
            // cbindgen writes the tag only for the types of the same section.
            line.replace("struct tu_", "tu_")
        };
        declarations += "\n";
    }
    Ok(declarations
        .trim()
        .split("\n\n")
        .map(str::to_owned)
        .collect())
}

fn guarded(declarations: &[String], section_needs: Option<&str>) -> String {
    let needs = |declaration: &String| {
        let code = declaration.rsplit("*/").next().unwrap_or_default();
        let system_type = SYSTEM_TYPES.iter().find(|(name, _)| code.contains(name));
        system_type.map(|(_, needs)| *needs).or(section_needs)
    };
    let runs = declarations.chunk_by(|one, next| needs(one) == needs(next));
    runs.map(|run| match needs(&run[0]) {
        Some(name) => format!("\n#ifdef {name}\n{}\n#endif\n", run.join("\n\n")),
        None => format!("\n{}\n", run.join("\n\n")),
    })
    .collect()
}
