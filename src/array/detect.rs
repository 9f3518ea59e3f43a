//! Detects which vector instructions can be used. The processor must have them, and the operating
//! system must save their registers when it switches threads.
//!
//! `is_x86_feature_detected!` does the same, but needs `std`, which some builds leave out.

use core::arch::x86_64::{__cpuid_count, _xgetbv, CpuidResult};
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

use super::dispatch::InstructionSet;

/// The cached result of [`widest`], or `u8::MAX` before its first call.
static DETECTED: AtomicU8 = AtomicU8::new(u8::MAX);

/// Returns whether [`widest`] has already been called and returned `set`.
pub(super) fn already_detected(set: InstructionSet) -> bool {
    DETECTED.load(Relaxed) == set as u8
}

/// Returns the widest usable instruction set. The result is cached, because `cpuid` takes
/// microseconds under a hypervisor.
pub(super) fn widest() -> InstructionSet {
    match DETECTED.load(Relaxed) {
        0 => InstructionSet::Portable,
        1 => InstructionSet::Avx2,
        2 => InstructionSet::Avx512,
        _ => {
            let widest = query_processor();
            DETECTED.store(widest as u8, Relaxed);
            widest
        }
    }
}

#[cold]
fn query_processor() -> InstructionSet {
    const XGETBV_AND_AVX: u32 = 1 << 27 | 1 << 28;
    const AVX2: u32 = 1 << 5;
    const AVX512_F_AND_DQ: u32 = 1 << 16 | 1 << 17;
    const SAVES_YMM: u32 = 0b110;
    const SAVES_ZMM: u32 = 0b1110_0000;

    let has = |bits: u32, wanted: u32| bits & wanted == wanted;
    if cpuid(0).eax < 7 || !has(cpuid(1).ecx, XGETBV_AND_AVX) {
        return InstructionSet::Portable;
    }
    // SAFETY: `cpuid` has just reported that `xgetbv` is available.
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
