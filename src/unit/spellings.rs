//! The words for the seven units, in a perfect hash table that is built at compile time. Each word
//! has a slot of its own, so a lookup reads only one entry.

use super::TimeUnit::{self, *};

const WORDS: &[(TimeUnit, &[&str])] = &[
    (Nanoseconds, &["nsec", "nano", "nanosec", "nanosecond"]),
    (Microseconds, &["usec", "micro", "microsec", "microsecond"]),
    (Milliseconds, &["msec", "milli", "millisec", "millisecond"]),
    (Seconds, &["sec", "second"]),
    (Minutes, &["min", "minute"]),
    (Hours, &["hr", "hour"]),
    (Days, &["day"]),
];

const LETTER_BITS: usize = 5;
/// A table entry holds the number of the unit in this many low bits, and the word's key above them.
const UNIT_BITS: usize = 3;
const SLOTS: usize = 32;

/// The hash multiplier. The search steps through odd numbers, 2^64 divided by the golden ratio
/// apart, until no two words share a slot.
const MULTIPLIER: u64 = {
    let mut multiplier = 1_u64;
    while table(multiplier).is_none() {
        multiplier = multiplier.wrapping_add(0x9E37_79B9_7F4A_7C16);
    }
    multiplier
};
static TABLE: [u64; SLOTS] = table(MULTIPLIER).unwrap();

/// Looks up a word in the singular, ignoring letter case.
pub(super) fn find(word: &[u8]) -> Option<TimeUnit> {
    let key = key(word)?;
    let entry = TABLE[slot(key, MULTIPLIER)];
    let unit = TimeUnit::ALL.get(entry as usize % (1 << UNIT_BITS))?;
    (entry >> UNIT_BITS == key).then_some(*unit)
}

/// Packs the letters of a word into a nonzero number, five bits each, which drops their case.
/// Returns `None` if the word is empty, is too long, or contains anything but ASCII letters.
const fn key(mut word: &[u8]) -> Option<u64> {
    if word.is_empty() || word.len() > (64 - UNIT_BITS) / LETTER_BITS {
        return None;
    }
    let mut key = 0;
    while let [letter, rest @ ..] = word {
        if !letter.is_ascii_alphabetic() {
            return None;
        }
        key = key << LETTER_BITS | (*letter as u64 % (1 << LETTER_BITS));
        word = rest;
    }
    Some(key)
}

const fn slot(key: u64, multiplier: u64) -> usize {
    (key.wrapping_mul(multiplier) >> (64 - SLOTS.ilog2())) as usize
}

/// Builds the table, or returns `None` if two words collide with this multiplier.
const fn table(multiplier: u64) -> Option<[u64; SLOTS]> {
    let (mut table, mut units) = ([0; SLOTS], WORDS);
    while let [(unit, words), later_units @ ..] = units {
        let mut words = *words;
        while let [word, later_words @ ..] = words {
            let key = key(word.as_bytes()).unwrap();
            if table[slot(key, multiplier)] != 0 {
                return None;
            }
            table[slot(key, multiplier)] = key << UNIT_BITS | *unit as u64;
            words = later_words;
        }
        units = later_units;
    }
    Some(table)
}
