//! Runs each program in `c-tests/` against the shared library.

#[path = "support/not_run.rs"]
mod not_run;
#[path = "support/toolchain.rs"]
mod toolchain;

use std::{env, fs};

use not_run::not_run;
use toolchain::{Result, project_file};

fn build_and_run(name: &str) -> Result<()> {
    if !cfg!(pthreads) && !name.starts_with("portable_") {
        return not_run(&format!("{name} needs pthreads"));
    }
    let source = ["c", "cpp"]
        .map(|ending| project_file(&format!("c-tests/{name}.{ending}")))
        .into_iter()
        .find(|source| source.exists())
        .ok_or("no such program")?;
    let mut compiler = toolchain::compiler(&source)?;
    for feature in toolchain::features() {
        compiler.arg(format!(
            "-DTEST_{}",
            feature.to_uppercase().replace('-', "_")
        ));
    }
    compiler.args((name == "chrono_stops").then_some("-std=c++20"));
    compiler.args((name == "constant_units").then_some("-O2"));
    let mut program = toolchain::link(compiler, name)?;
    if env::var_os("TIMEUNIT_JDK_CASES").is_none() {
        program.env("TIMEUNIT_JDK_CASES", project_file("tests/jdk"));
    }
    for line in toolchain::run(&mut program)?.lines() {
        if let Some(reason) = line.strip_prefix("not run: ") {
            not_run(&format!("{name}: {reason}"))?;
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
    chrono_wrappers,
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
    portable_waits,
    precise_sleep,
    priority_inheritance,
    process_shared,
    signals,
    stop,
    stop_descriptor,
    stop_interval,
    stop_races,
    stress,
    text,
    thread_state,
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
