//! Compiles C and C++ against the header and the shared library of this cargo build.

#[path = "dialect.rs"]
mod dialect;

use std::env;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

const TARGET: &str = env!("TIMEUNIT_TARGET");

pub fn project_file(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Tests and examples stand one level below it.
fn profile_directory() -> Result<PathBuf> {
    let program = env::current_exe()?;
    let directory = program.ancestors().nth(2);
    Ok(directory.ok_or("no target directory")?.to_owned())
}

pub fn scratch_file(name: &str) -> Result<PathBuf> {
    let directory = profile_directory()?.join("c-programs");
    std::fs::create_dir_all(&directory)?;
    Ok(directory.join(name))
}

/// A command that compiles `source`, in the language of its extension. It honours `CC`, `CFLAGS`
/// and their like.
pub fn compiler(source: &Path) -> Result<Command> {
    let is_cpp = source.extension().is_some_and(|ending| ending == "cpp");
    let mut command = cc::Build::new()
        .target(TARGET)
        .host(env!("TIMEUNIT_HOST"))
        .opt_level(if cfg!(debug_assertions) { 0 } else { 2 })
        .debug(false)
        .cargo_metadata(false)
        .cpp(is_cpp)
        .std(if is_cpp { "c++17" } else { "c11" })
        .include(project_file("include"))
        .try_get_compiler()?
        .to_command();
    command.args(dialect::compile_flags(TARGET));
    command.arg(source);
    Ok(command)
}

/// Where the shared library is.
fn library_directory() -> Result<PathBuf> {
    if !cfg!(all(unix, target_feature = "crt-static")) {
        return Ok(profile_directory()?.join("deps"));
    }
    // With a static C runtime, as on Alpine with rustup, cargo has made none.
    let directory = scratch_file("dynamic")?;
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "build",
        "--lib",
        "--no-default-features",
        "--target",
        TARGET,
    ]);
    cargo.arg("--manifest-path").arg(project_file("Cargo.toml"));
    cargo.arg("--target-dir").arg(&directory);
    cargo.args(features().map(|feature| format!("--features={feature}")));
    run(cargo.env("CARGO_ENCODED_RUSTFLAGS", "-Ctarget-feature=-crt-static"))?;
    Ok(directory.join(TARGET).join("debug"))
}

/// Those of this build that change what the library does.
pub fn features() -> impl Iterator<Item = &'static str> {
    [
        cfg!(feature = "posix-waits").then_some("posix-waits"),
        cfg!(feature = "no-avx512").then_some("no-avx512"),
        cfg!(feature = "no-avx2").then_some("no-avx2"),
    ]
    .into_iter()
    .flatten()
}

/// Links what `compiler` compiles, and gives the command that runs it.
pub fn link(mut compiler: Command, name: &str) -> Result<Command> {
    let libraries = library_directory()?;
    let program = scratch_file(&format!("{name}{}", env::consts::EXE_SUFFIX))?;
    compiler.args(dialect::link_flags(TARGET, &libraries, &program));
    run(&mut compiler)?;

    // A cross build runs under the emulator that cargo itself was given.
    let target = TARGET.to_uppercase().replace('-', "_");
    let runner = env::var(format!("CARGO_TARGET_{target}_RUNNER")).unwrap_or_default();
    let mut words = runner.split_whitespace().map(Path::new);
    let mut command = Command::new(words.next().unwrap_or(&program));
    if !runner.is_empty() {
        command.args(words).arg(&program);
    }
    // Cargo's own search path begins with the last `cargo build`, which may be older.
    let variable = dialect::search_path(TARGET);
    let others = env::var_os(variable).filter(|_| cfg!(windows));
    let directories = [libraries]
        .into_iter()
        .chain(others.iter().flat_map(env::split_paths));
    command.env(variable, env::join_paths(directories)?);
    Ok(command)
}

/// Gives what the command printed, or fails with it.
pub fn run(command: &mut Command) -> Result<String> {
    let output = command
        .output()
        .map_err(|error| format!("cannot run {:?}: {error}", command.get_program()))?;
    let printed =
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).replace("\r\n", "\n");
    if !output.status.success() {
        // Not the whole command, which would list the environment.
        eprintln!("{:?}\n{printed}", command.get_args().collect::<Vec<_>>());
        return Err(format!("{:?}: {}", command.get_program(), output.status).into());
    }
    Ok(printed)
}
