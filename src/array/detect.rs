//! Which vectors the processor has and the system saves. The standard library has such a
//! check, but some builds leave that library out.

use core::arch::x86_64::{__cpuid_count, _xgetbv, CpuidResult};
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

use super::instruction_set::InstructionSet;

static KNOWN: AtomicU8 = AtomicU8::new(u8::MAX);

/// Whether [`widest`] has already given `set`.
pub(super) fn has_found(set: InstructionSet) -> bool {
    KNOWN.load(Relaxed) == set as u8
}

/// Asks the processor once, since under a hypervisor that takes microseconds.
pub(super) fn widest() -> InstructionSet {
    match KNOWN.load(Relaxed) {
        0 => InstructionSet::Portable,
        1 => InstructionSet::Avx2,
        2 => InstructionSet::Avx512,
        _ => {
            let widest = ask();
            KNOWN.store(widest as u8, Relaxed);
            widest
        }
    }
}

#[cold]
fn ask() -> InstructionSet {
    const XGETBV_AND_AVX: u32 = 1 << 27 | 1 << 28;
    const AVX2: u32 = 1 << 5;
    const AVX512_F_AND_DQ: u32 = 1 << 16 | 1 << 17;
    const SAVES_YMM: u32 = 0b110;
    const SAVES_ZMM: u32 = 0b1110_0000;

    let has = |bits: u32, wanted: u32| bits & wanted == wanted;
    if cpuid(0).eax < 7 || !has(cpuid(1).ecx, XGETBV_AND_AVX) {
        return InstructionSet::Portable;
    }
    // SAFETY: the processor has just said that it has the instruction.
    let (saved, features) = (unsafe { _xgetbv(0) } as u32, cpuid(7).ebx);
    if !has(saved, SAVES_YMM) || !has(features, AVX2) {
        InstructionSet::Portable
    } else if has(saved, SAVES_ZMM) && has(features, AVX512_F_AND_DQ) {
        InstructionSet::Avx512
    } else {
        InstructionSet::Avx2
    }
}

#[allow(unused_unsafe, reason = "the oldest supported Rust needs it")]
fn cpuid(leaf: u32) -> CpuidResult {
    // SAFETY: every x86-64 processor has the instruction.
    unsafe { __cpuid_count(leaf, 0) }
}
