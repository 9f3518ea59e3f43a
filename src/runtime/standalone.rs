//! What a standalone build has in place of Rust's standard library.

pub(crate) use crate::os::environment::with_getenv as with_environment;

/// Nothing calls this, so it is never linked. CI checks that for each target.
#[panic_handler]
fn on_panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
