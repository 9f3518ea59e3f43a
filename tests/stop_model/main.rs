//! The model check of the stop token. loom runs only on some processors.

#[cfg(all(target_arch = "x86_64", pthreads))]
mod model;

#[test]
#[cfg(not(all(target_arch = "x86_64", pthreads)))]
fn the_model_is_checked_elsewhere() -> std::io::Result<()> {
    use std::io::Write;
    // Unlike `eprintln!`, this is not captured by the test runner.
    writeln!(
        std::io::stderr(),
        "not run: the model check needs x86-64 and pthreads"
    )
}
