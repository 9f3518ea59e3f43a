use std::io::Write;

/// Says that a test is left out, past the capture of the test runner, so that it is seen.
pub fn not_run(reason: &str) -> Result<(), Box<dyn std::error::Error>> {
    Ok(writeln!(std::io::stderr(), "not run: {reason}")?)
}
