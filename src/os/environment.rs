//! The two variables that say where zones are.

#[derive(Clone, Copy, Default)]
pub(crate) struct Environment<'a> {
    pub(crate) tz: Option<&'a [u8]>,
    pub(crate) tzdir: Option<&'a [u8]>,
}

impl Environment<'_> {
    /// For C, since it allocates nothing.
    ///
    /// # Safety
    /// No thread changes the environment while the result is in use.
    pub(crate) unsafe fn from_getenv() -> Self {
        #[cfg(files)]
        {
            // SAFETY: the name is a C string, and the result is null or one that stays as it is.
            let get = |name: &core::ffi::CStr| unsafe {
                let value = libc::getenv(name.as_ptr());
                (!value.is_null()).then(|| core::ffi::CStr::from_ptr(value).to_bytes())
            };
            Self {
                tz: get(c"TZ"),
                tzdir: get(c"TZDIR"),
            }
        }
        #[cfg(not(files))]
        Self::default()
    }
}

/// For Rust, where `set_var` is safe before edition 2024. Only std's own reading shares its lock.
#[cfg(all(files, unix, not(all(feature = "standalone", panic = "abort"))))]
pub(crate) fn with_environment<T>(work: impl FnOnce(Environment<'_>) -> T) -> T {
    let [tz, tzdir] = ["TZ", "TZDIR"].map(std::env::var_os);
    work(Environment {
        tz: tz.as_ref().map(|value| value.as_encoded_bytes()),
        tzdir: tzdir.as_ref().map(|value| value.as_encoded_bytes()),
    })
}

#[cfg(not(all(files, unix, not(all(feature = "standalone", panic = "abort")))))]
pub(crate) fn with_environment<T>(work: impl FnOnce(Environment<'_>) -> T) -> T {
    // SAFETY: no safe code can change what `getenv` reads. On Windows `set_var` leaves the C
    // library's copy alone, and a standalone build cannot be linked with std.
    work(unsafe { Environment::from_getenv() })
}
