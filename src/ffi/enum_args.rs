//! Enums as they cross the boundary. A Rust enum that holds a foreign number is undefined
//! behaviour, so each travels as an integer, and `cbindgen.toml` gives it the C enum's name.

use crate::{ChronoUnit, Error, Rounding, TimeUnit};

macro_rules! enum_arg {
    ($arg:ident, $core:ty) => {
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        pub struct $arg(u32);

        impl $arg {
            #[inline(always)]
            pub(super) fn get(self) -> Result<$core, Error> {
                let member = <$core>::ALL.get(self.0 as usize);
                member.copied().ok_or(Error::Invalid)
            }
        }

        impl From<$core> for $arg {
            fn from(member: $core) -> Self {
                Self(member as u32)
            }
        }
    };
}

enum_arg!(UnitArg, TimeUnit);
enum_arg!(RoundingArg, Rounding);
enum_arg!(ChronoArg, ChronoUnit);
