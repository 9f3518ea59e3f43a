//! Division, rounding and saturation, for one number or a vector of them.

pub(crate) mod lanes;
pub(crate) mod ratio;
pub(crate) mod rounding;
pub(crate) mod wide;
