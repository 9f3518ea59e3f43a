//! Runs each program in `c-tests/` against the shared library.

#[path = "support/toolchain.rs"]
mod toolchain;

use std::io::Write;
use std::{env, fs};

use toolchain::{Result, project_file};

fn build_and_run(name: &str) -> Result<()> {
    let source = ["c", "cpp"]
        .map(|ending| project_file(&format!("c-tests/{name}.{ending}")))
        .into_iter()
        .find(|source| source.exists())
        .ok_or("no such program")?;
    let mut compiler = toolchain::compiler(&source)?;
    for (enabled, flag) in [
        (cfg!(feature = "posix-waits"), "-DTEST_POSIX_WAITS"),
        (cfg!(feature = "no-avx512"), "-DTEST_NO_AVX512"),
        (cfg!(feature = "no-avx2"), "-DTEST_NO_AVX2"),
    ] {
        compiler.args(enabled.then_some(flag));
    }
    compiler.args((name == "chrono_stops").then_some("-std=c++20"));
    compiler.args((name == "constant_units").then_some("-O2"));
    let mut program = toolchain::link(compiler, name)?;
    if env::var_os("TIMEUNIT_JDK_CASES").is_none() {
        program.env("TIMEUNIT_JDK_CASES", project_file("tests/jdk"));
    }
    for line in toolchain::run(&mut program)?.lines() {
        if line.starts_with("not run") {
            // Past the capture of the test runner, so that it is seen.
            writeln!(std::io::stderr(), "{name}: {line}")?;
        }
    }
    Ok(())
}

macro_rules! programs {
    ($($name:ident),* $(,)?) => {
        const PROGRAMS: &[&str] = &[$(stringify!($name)),*];
        $(
            #[test]
            fn $name() -> Result<()> {
                build_and_run(stringify!($name))
            }
        )*
    };
}

programs! {
    arrays,
    bad_input,
    bridges,
    calendar,
    cancellation,
    chrono_cast,
    chrono_durations,
    chrono_stops,
    chrono_waits,
    clock_step,
    constant_units,
    deadlines,
    destructors,
    durations,
    jdk_calendar,
    jdk_conversions,
    jdk_text,
    jdk_zones,
    mutex_kinds,
    no_allocation,
    precise_sleep,
    priority_inheritance,
    process_shared,
    signals,
    stop,
    stop_races,
    stress,
    text,
    timeouts,
    units,
    wait_loops,
    wall_clock,
    zones,
}

#[test]
fn every_program_is_listed() -> Result<()> {
    for entry in fs::read_dir(project_file("c-tests"))? {
        let file = entry?.file_name().to_string_lossy().into_owned();
        if let Some((name, "c" | "cpp")) = file.rsplit_once('.') {
            assert!(PROGRAMS.contains(&name), "{file} is never run");
        }
    }
    Ok(())
}
