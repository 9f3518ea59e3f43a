//! The committed header is current, and compiles in every supported dialect.

#[path = "support/toolchain.rs"]
mod toolchain;

use std::fs;

use toolchain::{Result, project_file};

#[test]
#[cfg(feature = "header")]
fn the_committed_header_is_the_generated_one() -> Result<()> {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/timeunit.h"));
    let committed = fs::read_to_string(project_file("include/timeunit.h"))?;
    assert!(
        committed == generated,
        "include/timeunit.h is stale: run `cargo run --example refresh_header`"
    );
    Ok(())
}

fn compile_alone(header: &str, ending: &str, standards: &[&str], extra: &[&str]) -> Result<()> {
    for standard in standards {
        let name = format!("{header}-{standard}");
        let source = toolchain::scratch_file(&format!("{name}.{ending}"))?;
        let include = format!("#include <{header}>\n");
        let main = "int main(void) { return tu_to_seconds(2, TU_MINUTES) != 120; }\n";
        fs::write(&source, include.repeat(2) + main)?;
        let mut compiler = toolchain::compiler(&source)?;
        compiler.arg(format!("-std={standard}")).args(extra);
        compiler.args(["-Wconversion", "-Wsign-conversion", "-Wshadow", "-Wundef"]);
        toolchain::run(&mut toolchain::link(compiler, &name)?)?;
    }
    Ok(())
}

#[test]
fn the_header_is_clean_c() -> Result<()> {
    let standards = ["c99", "c11", "c17", "c2x"];
    compile_alone("timeunit.h", "c", &standards, &["-Wstrict-prototypes"])
}

#[test]
fn the_header_is_clean_cpp() -> Result<()> {
    let standards = ["c++11", "c++14", "c++17", "c++20"];
    compile_alone("timeunit.h", "cpp", &standards, &["-Wold-style-cast"])
}

#[test]
fn the_cpp_header_is_clean_and_needs_no_exceptions() -> Result<()> {
    let extra = ["-Wold-style-cast", "-fno-exceptions"];
    compile_alone("timeunit.hpp", "cpp", &["c++17", "c++20"], &extra)
}
