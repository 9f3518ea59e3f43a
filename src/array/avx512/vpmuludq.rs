use core::arch::asm;
use core::arch::x86_64::__m512i;

/// The full product of the low halves. From the intrinsic, the compiler makes a slower 64-bit
/// multiply once it has hoisted a mask.
#[inline]
#[target_feature(enable = "avx512f")]
pub(super) fn vpmuludq(left: __m512i, right: __m512i) -> __m512i {
    let product;
    // SAFETY: it touches only its three registers.
    unsafe {
        asm!("vpmuludq {}, {}, {}", lateout(zmm_reg) product, in(zmm_reg) left, in(zmm_reg) right,
             options(pure, nomem, nostack, preserves_flags));
    }
    product
}
