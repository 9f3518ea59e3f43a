//! The operators. Like those of `std::time` they panic on overflow, so nothing that the C layer
//! reaches may use them.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::calendar::{DateTime, Instant};
use crate::duration::Duration;
use crate::error::Error;

#[track_caller]
fn or_panic<T>(outcome: Result<T, Error>, method: &str) -> T {
    match outcome {
        Ok(value) => value,
        Err(error) => panic!("{error}; {method} gives that as an error"),
    }
}

/// An operator and its assigning form, from a checked method.
macro_rules! operator {
    ($left:ty, $name:ident::$method:ident, $assign:ident::$assign_method:ident, $right:ty, $checked:ident) => {
        #[doc = concat!("Panics where [`", stringify!($left), "::", stringify!($checked), "`] fails.")]
        impl $name<$right> for $left {
            type Output = Self;

            #[track_caller]
            fn $method(self, right: $right) -> Self {
                or_panic(self.$checked(right), stringify!($checked))
            }
        }

        impl $assign<$right> for $left {
            #[track_caller]
            fn $assign_method(&mut self, right: $right) {
                *self = $name::$method(*self, right);
            }
        }
    };
}

operator!(
    Duration,
    Add::add,
    AddAssign::add_assign,
    Duration,
    checked_add
);
operator!(
    Duration,
    Sub::sub,
    SubAssign::sub_assign,
    Duration,
    checked_sub
);
operator!(Duration, Mul::mul, MulAssign::mul_assign, i64, checked_mul);
operator!(Duration, Div::div, DivAssign::div_assign, i64, checked_div);
operator!(
    Instant,
    Add::add,
    AddAssign::add_assign,
    Duration,
    checked_add_duration
);
operator!(
    Instant,
    Sub::sub,
    SubAssign::sub_assign,
    Duration,
    checked_sub_duration
);
operator!(
    DateTime,
    Add::add,
    AddAssign::add_assign,
    Duration,
    checked_add_duration
);
operator!(
    DateTime,
    Sub::sub,
    SubAssign::sub_assign,
    Duration,
    checked_sub_duration
);

/// Panics where [`Duration::checked_mul`] fails.
impl Mul<Duration> for i64 {
    type Output = Duration;

    #[track_caller]
    fn mul(self, duration: Duration) -> Duration {
        duration * self
    }
}

/// Panics where [`Duration::checked_neg`] fails.
impl Neg for Duration {
    type Output = Self;

    #[track_caller]
    fn neg(self) -> Self {
        or_panic(self.checked_neg(), "checked_neg")
    }
}

/// Panics where [`Duration::checked_add`] fails.
impl Sum for Duration {
    fn sum<I: Iterator<Item = Self>>(durations: I) -> Self {
        durations.fold(Self::ZERO, Add::add)
    }
}

impl<'a> Sum<&'a Self> for Duration {
    fn sum<I: Iterator<Item = &'a Self>>(durations: I) -> Self {
        durations.copied().sum()
    }
}

/// [`Instant::duration_since`], which always fits.
impl Sub for Instant {
    type Output = Duration;

    fn sub(self, earlier: Self) -> Duration {
        self.duration_since(earlier)
    }
}

/// [`DateTime::duration_since`], which always fits.
impl Sub for DateTime {
    type Output = Duration;

    fn sub(self, earlier: Self) -> Duration {
        self.duration_since(earlier)
    }
}

#[cfg(clocks)]
mod deadline {
    use super::{Add, AddAssign, Duration, Sub, SubAssign};
    use crate::wait::Deadline;

    /// Saturates, as [`Deadline::saturating_add`] does.
    impl Add<Duration> for Deadline {
        type Output = Self;

        fn add(self, duration: Duration) -> Self {
            self.moved_by(duration.total_nanos())
        }
    }

    /// Saturates, as [`Deadline::saturating_add`] does.
    impl Sub<Duration> for Deadline {
        type Output = Self;

        fn sub(self, duration: Duration) -> Self {
            self.moved_by(-duration.total_nanos())
        }
    }

    impl AddAssign<Duration> for Deadline {
        fn add_assign(&mut self, duration: Duration) {
            *self = *self + duration;
        }
    }

    impl SubAssign<Duration> for Deadline {
        fn sub_assign(&mut self, duration: Duration) {
            *self = *self - duration;
        }
    }

    /// The time between two readings. [`Deadline::NEVER`] is as far from any other as a duration
    /// can be.
    impl Sub for Deadline {
        type Output = Duration;

        fn sub(self, earlier: Self) -> Duration {
            let nanos = i128::from(self.nanos()) - i128::from(earlier.nanos());
            match (self == Self::NEVER, earlier == Self::NEVER) {
                (true, false) => Duration::MAX,
                (false, true) => Duration::MIN,
                _ => Duration::from_nanos(nanos).unwrap_or_default(),
            }
        }
    }
}
