//! A reference for unit conversion. It uses 128-bit arithmetic, and none of the library's code.

use super::{Rounding, TimeUnit};

pub fn nanos_in(unit: TimeUnit) -> i128 {
    let steps = [1000, 1000, 1000, 60, 60, 24];
    steps[..unit as usize].iter().product()
}

pub fn convert(value: i64, from: TimeUnit, to: TimeUnit, rounding: Rounding) -> i128 {
    let (nanos, unit) = (i128::from(value) * nanos_in(from), nanos_in(to));
    let (floor, rest) = (nanos.div_euclid(unit), nanos.rem_euclid(unit));
    let up = match rounding {
        Rounding::Trunc => rest > 0 && nanos < 0,
        Rounding::Floor => false,
        Rounding::Ceil => rest > 0,
        Rounding::HalfEven => 2 * rest > unit || (2 * rest == unit && floor % 2 != 0),
    };
    floor + i128::from(up)
}

pub fn saturate(exact: i128) -> i64 {
    exact.clamp(i64::MIN.into(), i64::MAX.into()) as i64
}

/// Returns every pair of units, with every rounding.
pub fn conversions() -> impl Iterator<Item = (TimeUnit, TimeUnit, Rounding)> {
    TimeUnit::ALL.into_iter().flat_map(|from| {
        let with_roundings = move |to| Rounding::ALL.map(|rounding| (from, to, rounding));
        TimeUnit::ALL.into_iter().flat_map(with_roundings)
    })
}

/// Returns the values at which the result changes, ties or overflows, and their neighbours. They
/// are taken near zero, near 2^32 and near the limits of `i64`.
pub fn boundaries(from: TimeUnit, to: TimeUnit) -> Vec<i64> {
    let ratio = nanos_in(from.max(to)) / nanos_in(from.min(to));
    let max = i128::from(i64::MAX);
    let mut centres = vec![max, max / ratio, 1 << 32, max - (1 << 32)];
    // Code that compared only the low 32 bits would mistake this remainder for a tie.
    centres.push(ratio / 2 + (1 << 32));
    for multiple in [0, 1, (1 << 32) / ratio, max / ratio - 1, max / ratio] {
        centres.extend([multiple * ratio, multiple * ratio + ratio / 2]);
    }
    centres
        .into_iter()
        .flat_map(|centre| [centre - 1, centre, centre + 1])
        .flat_map(|value| [value, -value])
        .filter_map(|value| i64::try_from(value).ok())
        .collect()
}
