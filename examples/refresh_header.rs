//! Replaces `include/timeunit.h` with the header that this build generated.

fn main() -> std::io::Result<()> {
    let committed = concat!(env!("CARGO_MANIFEST_DIR"), "/include/timeunit.h");
    std::fs::copy(concat!(env!("OUT_DIR"), "/timeunit.h"), committed)?;
    println!("wrote {committed}");
    Ok(())
}
