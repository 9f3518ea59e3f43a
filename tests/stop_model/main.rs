//! The model check of the stop, where loom can run.

#[cfg(target_arch = "x86_64")]
mod model;

#[test]
#[cfg(not(target_arch = "x86_64"))]
fn the_model_is_checked_elsewhere() -> std::io::Result<()> {
    use std::io::Write;
    // Past the capture of the test runner, so that it is seen.
    writeln!(
        std::io::stderr(),
        "not run: the model check is built for x86-64"
    )
}
