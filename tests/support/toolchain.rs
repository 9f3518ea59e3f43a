//! Compiles C and C++ against the header and the shared library of this cargo build.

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
    command.args(["-Wall", "-Wextra", "-Wpedantic", "-Werror", "-pthread"]);
    command.arg(source);
    Ok(command)
}

/// Links what `compiler` compiles, and gives the command that runs it.
pub fn link(mut compiler: Command, name: &str) -> Result<Command> {
    let libraries = profile_directory()?.join("deps");
    let program = scratch_file(name)?;
    compiler.arg("-o").arg(&program);
    compiler.arg("-L").arg(&libraries).arg("-ltimeunit");
    // Before glibc 2.34, dlsym has a library of its own.
    compiler.args(cfg!(target_os = "linux").then_some("-ldl"));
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
    let is_macos = cfg!(target_os = "macos");
    let search_path = if is_macos {
        "DYLD_LIBRARY_PATH"
    } else {
        "LD_LIBRARY_PATH"
    };
    command.env(search_path, libraries);
    Ok(command)
}

/// Gives what the command printed, or fails with it.
pub fn run(command: &mut Command) -> Result<String> {
    let output = command
        .output()
        .map_err(|error| format!("cannot run {:?}: {error}", command.get_program()))?;
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    if !output.status.success() {
        // Not the whole command, which would list the environment.
        eprintln!("{:?}\n{printed}", command.get_args().collect::<Vec<_>>());
        return Err(format!("{:?}: {}", command.get_program(), output.status).into());
    }
    Ok(printed)
}
