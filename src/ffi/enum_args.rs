//! Enums as they cross the boundary. A Rust enum that holds a foreign number is undefined
//! behaviour, so each travels as an integer, and `cbindgen.toml` gives it the C enum's name.

use crate::arithmetic::rounding::Rounding;
use crate::calendar::ChronoUnit;
use crate::error::Error;
use crate::text::Style;
use crate::unit::TimeUnit;
use crate::zone::Resolve;

macro_rules! enum_arg {
    ($arg:ident, $core:ty) => {
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        pub struct $arg(u32);

        impl $arg {
            pub(super) fn get(self) -> Result<$core, Error> {
                let is_it = |member: &$core| *member as u32 == self.0;
                <$core>::ALL.into_iter().find(is_it).ok_or(Error::Invalid)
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
enum_arg!(StyleArg, Style);
enum_arg!(ResolveArg, Resolve);
