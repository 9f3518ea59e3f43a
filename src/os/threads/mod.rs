//! The caller's pthread objects. Making a handle is unsafe; using one is not.
//!
//! Each C library has a file, which supplies:
//!
//! - `try_join`, `join` and `claim_toward`, which give an error number. `claim_toward` gives
//!   `None` where there is no call to block in, and the object is then only tried.
//! - `expiry`, the `timespec` that ends a wait on a condvar at a time, and `wait_by`, that wait.

mod claim;
mod condvar;
mod imports;
mod types;

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod glibc_mutex;
#[cfg_attr(
    all(target_os = "linux", not(darwin_calls)),
    cfg_attr(
        all(target_env = "gnu", not(feature = "posix-waits")),
        path = "glibc.rs"
    ),
    cfg_attr(
        any(not(target_env = "gnu"), feature = "posix-waits"),
        path = "musl.rs"
    )
)]
#[cfg_attr(target_os = "android", path = "bionic.rs")]
#[cfg_attr(target_os = "freebsd", path = "freebsd.rs")]
#[cfg_attr(darwin_calls, path = "macos.rs")]
#[cfg_attr(windows, path = "winpthreads.rs")]
mod library;
#[cfg(all(any(target_os = "linux", target_os = "freebsd"), not(darwin_calls)))]
mod posix;

pub(crate) use claim::Claim;
pub(crate) use condvar::Condvar;
pub(crate) use types::{pthread_cond_t, pthread_mutex_t, pthread_rwlock_t, pthread_t, sem_t};
