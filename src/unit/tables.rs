//! The constants for each pair of units, computed at compile time.

use crate::arithmetic::ratio::{Ratio, Reciprocal};
use crate::unit::TimeUnit;

/// Rounded up to a power of two, so that masking the index replaces a bounds check.
const ROW_LENGTH: usize = TimeUnit::ALL.len().next_power_of_two();
const PAIRS: usize = ROW_LENGTH * ROW_LENGTH;

const fn index(from: TimeUnit, to: TimeUnit) -> usize {
    (from as usize * ROW_LENGTH + to as usize) % PAIRS
}

/// For each pair of units, the divisor (as a multiplier and a shift) and the factor of a truncating
/// conversion.
///
/// Every conversion both divides and multiplies, although one of the two is always by 1. That is
/// cheaper than a branch, which would mispredict when the units vary. The fields are separate
/// arrays so that the same index addresses all three.
struct ConversionTable {
    multipliers: [u64; PAIRS],
    factors: [i64; PAIRS],
    shifts: [u8; PAIRS],
}

const TABLES: ([Ratio; PAIRS], ConversionTable) = {
    let mut ratios = [Ratio::ONE; PAIRS];
    let mut conversions = ConversionTable {
        multipliers: [Reciprocal::ONE.multiplier; PAIRS],
        factors: [1; PAIRS],
        shifts: [Reciprocal::ONE.shift; PAIRS],
    };
    let mut pair = 0;
    while pair < PAIRS {
        if pair % ROW_LENGTH < pair / ROW_LENGTH && pair / ROW_LENGTH < TimeUnit::ALL.len() {
            let (coarse, fine) = (
                TimeUnit::ALL[pair / ROW_LENGTH],
                TimeUnit::ALL[pair % ROW_LENGTH],
            );
            let ratio = Ratio::new(coarse.nanos() / fine.nanos());
            ratios[index(coarse, fine)] = ratio;
            ratios[index(fine, coarse)] = ratio;
            conversions.factors[index(coarse, fine)] = ratio.value;
            conversions.multipliers[index(fine, coarse)] = ratio.reciprocal.multiplier;
            conversions.shifts[index(fine, coarse)] = ratio.reciprocal.shift;
        }
        pair += 1;
    }
    (ratios, conversions)
};

static RATIOS: [Ratio; PAIRS] = TABLES.0;
static CONVERSIONS: ConversionTable = TABLES.1;

impl TimeUnit {
    /// Returns how many of the finer of the two units make one of the coarser.
    pub(crate) fn ratio(self, other: Self) -> &'static Ratio {
        &RATIOS[index(self, other)]
    }

    /// Returns what to divide by, and then multiply by, to convert from this unit to `to`.
    pub(crate) fn divisor_and_factor(self, to: Self) -> (Reciprocal, i64) {
        let pair = index(self, to);
        let divisor = Reciprocal {
            multiplier: CONVERSIONS.multipliers[pair],
            shift: CONVERSIONS.shifts[pair],
        };
        (divisor, CONVERSIONS.factors[pair])
    }
}
