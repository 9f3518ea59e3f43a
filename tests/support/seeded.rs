//! The configuration and the input generators of the property tests.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use timeunit::Duration;

/// Uses a fixed seed, so that every run tries the same cases.
pub fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(20261220),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Generates numbers of every bit length with equal probability.
pub fn amount() -> impl Strategy<Value = i64> {
    (any::<i64>(), 0..64).prop_map(|(bits, shift)| bits >> shift)
}

/// Generates durations, many of them at an end of the range or with trailing zeros.
pub fn duration() -> impl Strategy<Value = Duration> {
    let seconds = prop_oneof![8 => amount(), 1 => Just(i64::MIN), 1 => Just(i64::MAX)];
    (seconds, 0..1_000_000_000, 0..10_u32).prop_map(|(seconds, nanos, zeros)| {
        Duration::new(seconds, nanos - nanos % 10_i32.pow(zeros)).unwrap()
    })
}
