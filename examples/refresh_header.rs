//! Replaces `timeunit.h` and `timeunit.cdef` in `include` with those that this build generated.

fn main() -> std::io::Result<()> {
    for name in ["timeunit.h", "timeunit.cdef"] {
        let committed = format!("{}/include/{name}", env!("CARGO_MANIFEST_DIR"));
        std::fs::copy(format!("{}/{name}", env!("OUT_DIR")), &committed)?;
        println!("wrote {committed}");
    }
    Ok(())
}
