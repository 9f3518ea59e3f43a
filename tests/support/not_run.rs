use std::io::Write;

/// Reports that a test was skipped. It writes to stderr directly, because the test runner hides
/// what a passing test prints with `eprintln!`.
pub fn not_run(reason: &str) -> Result<(), Box<dyn std::error::Error>> {
    Ok(writeln!(std::io::stderr(), "not run: {reason}")?)
}
