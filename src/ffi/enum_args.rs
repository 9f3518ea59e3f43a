//! The types of enum arguments in the C API.
//!
//! A C caller can pass any number as an enum, but a Rust enum that holds an unknown number is
//! undefined behaviour. So each enum argument arrives as an integer, which `get` validates.
//! `cbindgen.toml` renames these types, so that the header shows the C enums.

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
                let has_this_number = |member: &$core| *member as u32 == self.0;
                <$core>::ALL
                    .into_iter()
                    .find(has_this_number)
                    .ok_or(Error::Invalid)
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
