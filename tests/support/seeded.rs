//! What the property tests share.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use timeunit::Duration;

/// The same cases on every run.
pub fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(20261220),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Every magnitude is as likely as any other.
pub fn amount() -> impl Strategy<Value = i64> {
    (any::<i64>(), 0..64).prop_map(|(bits, shift)| bits >> shift)
}

/// Often at an end of the range, and often round.
pub fn duration() -> impl Strategy<Value = Duration> {
    let seconds = prop_oneof![8 => amount(), 1 => Just(i64::MIN), 1 => Just(i64::MAX)];
    (seconds, 0..1_000_000_000, 0..10_u32).prop_map(|(seconds, nanos, zeros)| {
        Duration::new(seconds, nanos - nanos % 10_i32.pow(zeros)).unwrap()
    })
}
