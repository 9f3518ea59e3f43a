//! Imports that may be missing. Stable Rust has no weak imports, and `dlsym` may allocate.

/// Defines a function that gives the C function of the same name, if the process has it.
#[cfg(weak_imports)]
macro_rules! weak {
    (fn $name:ident: $signature:ty) => {
        core::arch::global_asm!(
            concat!(".weak ", stringify!($name)),
            concat!(
                ".pushsection .data.rel.ro.timeunit",
                stringify!($name),
                ", \"aw\""
            ),
            ".balign 8",
            concat!(".globl timeunit_weak_", stringify!($name)),
            concat!(".hidden timeunit_weak_", stringify!($name)),
            concat!(
                "timeunit_weak_",
                stringify!($name),
                ": .dc.a ",
                stringify!($name)
            ),
            ".popsection",
        );

        fn $name() -> Option<$signature> {
            unsafe extern "C" {
                /// The address, or zero. The loader sets it, once.
                #[link_name = concat!("timeunit_weak_", stringify!($name))]
                safe static ADDRESS: Option<$signature>;
            }
            ADDRESS
        }
    };
}

#[cfg(not(weak_imports))]
macro_rules! weak {
    (fn $name:ident: $signature:ty) => {
        fn $name() -> Option<$signature> {
            None
        }
    };
}

pub(super) use weak;
