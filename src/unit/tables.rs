//! The constants for each pair of units, computed at compile time.

use crate::arithmetic::ratio::{Ratio, Reciprocal};
use crate::unit::TimeUnit;

/// A power of two, so that a mask can stand in for the bounds check.
const SIDE: usize = TimeUnit::ALL.len().next_power_of_two();
const PAIRS: usize = SIDE * SIDE;

const fn index(from: TimeUnit, to: TimeUnit) -> usize {
    (from as usize * SIDE + to as usize) % PAIRS
}

/// What a truncating conversion divides by and then multiplies by. One of the two is always 1,
/// which costs less than a branch that mixed units would mispredict. Stored by column, so that one
/// index addresses all three.
struct Steps {
    multipliers: [u64; PAIRS],
    factors: [i64; PAIRS],
    shifts: [u8; PAIRS],
}

const TABLES: ([Ratio; PAIRS], Steps) = {
    let mut ratios = [Ratio::ONE; PAIRS];
    let mut steps = Steps {
        multipliers: [Reciprocal::ONE.multiplier; PAIRS],
        factors: [1; PAIRS],
        shifts: [Reciprocal::ONE.shift; PAIRS],
    };
    let mut pair = 0;
    while pair < PAIRS {
        if pair % SIDE < pair / SIDE && pair / SIDE < TimeUnit::ALL.len() {
            let (coarse, fine) = (TimeUnit::ALL[pair / SIDE], TimeUnit::ALL[pair % SIDE]);
            let ratio = Ratio::new(coarse.nanos() / fine.nanos());
            ratios[index(coarse, fine)] = ratio;
            ratios[index(fine, coarse)] = ratio;
            steps.factors[index(coarse, fine)] = ratio.value;
            steps.multipliers[index(fine, coarse)] = ratio.reciprocal.multiplier;
            steps.shifts[index(fine, coarse)] = ratio.reciprocal.shift;
        }
        pair += 1;
    }
    (ratios, steps)
};

static RATIOS: [Ratio; PAIRS] = TABLES.0;
static STEPS: Steps = TABLES.1;

impl TimeUnit {
    /// The coarser of the two units, measured in the finer.
    pub(crate) fn ratio(self, other: Self) -> &'static Ratio {
        &RATIOS[index(self, other)]
    }

    /// The divisor and the factor that lead to `to`.
    pub(crate) fn steps(self, to: Self) -> (Reciprocal, i64) {
        let pair = index(self, to);
        let divisor = Reciprocal {
            multiplier: STEPS.multipliers[pair],
            shift: STEPS.shifts[pair],
        };
        (divisor, STEPS.factors[pair])
    }
}
