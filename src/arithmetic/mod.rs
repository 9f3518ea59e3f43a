//! Division, rounding and saturation, for a single number or a vector of numbers.

pub(crate) mod lanes;
pub(crate) mod ratio;
pub(crate) mod rounding;
pub(crate) mod wide;
