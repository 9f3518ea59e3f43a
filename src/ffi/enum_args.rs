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
            #[inline(always)]
            pub(super) fn get(self) -> Result<$core, Error> {
                if self.0 >= <$core>::ALL.len() as u32 {
                    return Err(Error::Invalid);
                }
                // SAFETY: the members are numbered from 0 without a gap, as asserted below.
                // Looking one up instead would put a load or a jump into every conversion.
                Ok(unsafe { core::mem::transmute::<u8, $core>(self.0 as u8) })
            }
        }

        const _: () = {
            let mut number = 0;
            while number < <$core>::ALL.len() {
                assert!(<$core>::ALL[number] as usize == number);
                number += 1;
            }
        };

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
