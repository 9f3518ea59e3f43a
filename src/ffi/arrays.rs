//! Arrays

use core::ffi::{c_char, c_int};

use super::boundary::{bytes, status};
use super::enum_args::{RoundingArg, UnitArg};
use crate::arithmetic::rounding::Rounding;
use crate::array::{ArrayConversion, Buffers, Kernel, SHORT, Validity, convert_short};
use crate::error::Error;
use crate::os::errno;

fn conversion(from: UnitArg, to: UnitArg, rounding: RoundingArg) -> Result<ArrayConversion, Error> {
    Ok(ArrayConversion::new(
        from.get()?,
        to.get()?,
        rounding.get()?,
    ))
}

/// # Safety
/// The pointers are null, or `count` elements are readable and `count` writable.
unsafe fn apply(
    values: *const i64,
    out: *mut i64,
    count: usize,
    conversion: ArrayConversion,
) -> c_int {
    // SAFETY: as the caller promises.
    let buffers = unsafe { Buffers::from_raw(values, out, count) };
    status(buffers.and_then(|buffers| conversion.apply_to(buffers)))
}

/// Converts `count` values with the given rounding, saturating at INT64_MIN and INT64_MAX. `out`
/// may equal `values`. With `count` 0 the pointers may be null.
///
/// Errors: ERANGE if any value saturated, and then every element has still been written; EINVAL if
/// the arrays overlap without being the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_convert_array(
    values: *const i64,
    out: *mut i64,
    count: usize,
    from: UnitArg,
    to: UnitArg,
    rounding: RoundingArg,
) -> c_int {
    let (Ok(from), Ok(to), Ok(rounding)) = (from.get(), to.get(), rounding.get()) else {
        return errno::EINVAL;
    };
    // SAFETY: the caller passes null or arrays of `count` elements.
    unsafe {
        if (1..=SHORT).contains(&count)
            && rounding == Rounding::Trunc
            && let Ok(buffers) = Buffers::from_raw(values, out, count)
        {
            return status(convert_short(buffers, from, to));
        }
        apply(values, out, count, ArrayConversion::new(from, to, rounding))
    }
}

/// Converts an array of numpy or pandas data, where INT64_MIN means missing (NaT). It passes
/// through and is no overflow. Negative overflow stops at INT64_MIN + 1. See tu_convert_array for
/// the rest, and the errors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_convert_array_nat(
    values: *const i64,
    out: *mut i64,
    count: usize,
    from: UnitArg,
    to: UnitArg,
    rounding: RoundingArg,
) -> c_int {
    let Ok(conversion) = conversion(from, to, rounding) else {
        return errno::EINVAL;
    };
    // SAFETY: the caller passes null or arrays of `count` elements.
    unsafe { apply(values, out, count, conversion.keeping_nat()) }
}

/// Converts an Arrow array, which has a bitmap of validity. Element i is present if bit
/// (validity_offset + i) of `validity` is set, least significant bit first. An absent element is no
/// overflow, and its output is unspecified. If `validity` is null, all are present. See
/// tu_convert_array for the rest, and the errors. Since 1.1.
///
/// Errors: also EINVAL if `out` overlaps the bits that are read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_convert_array_nullable(
    values: *const i64,
    validity: *const u8,
    validity_offset: usize,
    out: *mut i64,
    count: usize,
    from: UnitArg,
    to: UnitArg,
    rounding: RoundingArg,
) -> c_int {
    let convert = || {
        let conversion = conversion(from, to, rounding)?;
        // SAFETY: the caller passes null or arrays of `count` elements.
        let buffers = unsafe { Buffers::from_raw(values, out, count) }?;
        if validity.is_null() {
            return conversion.apply_to(buffers);
        }
        let (first, offset) = (
            validity.wrapping_add(validity_offset / 8),
            validity_offset % 8,
        );
        Validity::bytes_for(validity_offset, count)?;
        // SAFETY: the caller passes a bitmap that holds the bits of these elements.
        let bits = unsafe { bytes(first.cast(), Validity::bytes_for(offset, count)?) }?;
        if buffers.overwrites(bits) {
            return Err(Error::Invalid);
        }
        conversion.apply_where(buffers, Validity::new(bits, offset, count)?)
    };
    status(convert())
}

/// Names the instruction set that converts arrays on this machine, for logs and benchmarks:
/// "avx512", "avx2" or "portable". All give the same results. A later release may add names.
#[unsafe(no_mangle)]
pub extern "C" fn tu_array_kernel_name() -> *const c_char {
    Kernel::best().name().as_ptr()
}
