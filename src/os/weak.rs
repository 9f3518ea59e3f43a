//! Imports that may be missing. Stable Rust has no weak imports, and `dlsym` may allocate.

/// Assembly for a pointer to `{name}`, which the loader sets to its address or to zero.
#[cfg(all(weak_imports, not(target_vendor = "apple")))]
#[rustfmt::skip]
macro_rules! weak_pointer {
    ($name:expr) => { concat!(
        ".weak ", $name, "\n",
        ".pushsection .data.rel.ro.timeunit", $name, ", \"aw\"\n",
        ".balign 8\n",
        ".globl timeunit_weak_", $name, "\n",
        ".hidden timeunit_weak_", $name, "\n",
        "timeunit_weak_", $name, ": .dc.a ", $name, "\n",
        ".popsection",
    ) };
}

#[cfg(all(weak_imports, target_vendor = "apple"))]
#[rustfmt::skip]
macro_rules! weak_pointer {
    ($name:expr) => { concat!(
        ".weak_reference _", $name, "\n",
        ".pushsection __DATA,__const\n",
        ".balign 8\n",
        ".globl _timeunit_weak_", $name, "\n",
        ".private_extern _timeunit_weak_", $name, "\n",
        "_timeunit_weak_", $name, ": .quad _", $name, "\n",
        ".popsection",
    ) };
}

/// Defines a function that gives the C function of the same name, if the process has it.
#[cfg(weak_imports)]
macro_rules! weak {
    (fn $name:ident: $signature:ty) => {
        core::arch::global_asm!($crate::os::weak::weak_pointer!(stringify!($name)));

        fn $name() -> Option<$signature> {
            unsafe extern "C" {
                #[link_name = concat!("timeunit_weak_", stringify!($name))]
                safe static ADDRESS: Option<$signature>;
            }
            ADDRESS
        }
    };
}

/// Defines the same function for an import that is taken to be missing.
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
pub(super) use {weak, weak_pointer};
