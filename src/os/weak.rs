//! Weak imports: C functions that the process may not have.
//!
//! Stable Rust cannot declare a weak import, and `dlsym` may allocate. So a few lines of assembly
//! define a pointer that the loader sets to the function's address, or to null.

/// The name of the pointer to an import. It includes the crate's version, so that two versions of
/// the crate can be linked into one program.
#[cfg(weak_imports)]
macro_rules! pointer_name {
    ($name:ident) => {
        concat!(
            "timeunit_",
            env!("CARGO_PKG_VERSION_MAJOR"),
            "_",
            env!("CARGO_PKG_VERSION_MINOR"),
            "_weak_",
            stringify!($name)
        )
    };
}

/// The assembly that defines `$pointer` as a weak reference to the function `$name`.
#[cfg(all(weak_imports, not(target_vendor = "apple")))]
#[rustfmt::skip]
macro_rules! weak_pointer {
    ($pointer:expr, $name:expr) => { concat!(
        ".weak ", $name, "\n",
        ".pushsection .data.rel.ro.timeunit", $name, ", \"aw\"\n",
        ".balign 8\n",
        ".globl ", $pointer, "\n",
        ".hidden ", $pointer, "\n",
        $pointer, ": .dc.a ", $name, "\n",
        ".popsection",
    ) };
}

#[cfg(all(weak_imports, target_vendor = "apple"))]
#[rustfmt::skip]
macro_rules! weak_pointer {
    ($pointer:expr, $name:expr) => { concat!(
        ".weak_reference _", $name, "\n",
        ".pushsection __DATA,__const\n",
        ".balign 8\n",
        ".globl _", $pointer, "\n",
        ".private_extern _", $pointer, "\n",
        "_", $pointer, ": .quad _", $name, "\n",
        ".popsection",
    ) };
}

/// Defines a Rust function that returns the C function of the same name, if the process has it.
#[cfg(weak_imports)]
macro_rules! weak {
    (fn $name:ident: $signature:ty) => {
        core::arch::global_asm!($crate::os::weak::weak_pointer!(
            $crate::os::weak::pointer_name!($name),
            stringify!($name)
        ));

        fn $name() -> Option<$signature> {
            unsafe extern "C" {
                #[link_name = $crate::os::weak::pointer_name!($name)]
                safe static ADDRESS: Option<$signature>;
            }
            ADDRESS
        }
    };
}

/// Like `weak`, but the function always returns `None`.
#[cfg(any(not(weak_imports), target_vendor = "apple"))]
macro_rules! absent {
    (fn $name:ident: $signature:ty) => {
        fn $name() -> Option<$signature> {
            None
        }
    };
}

#[cfg(target_vendor = "apple")]
pub(super) use absent;
#[cfg(not(weak_imports))]
pub(super) use absent as weak;
#[cfg(weak_imports)]
pub(super) use {pointer_name, weak, weak_pointer};
