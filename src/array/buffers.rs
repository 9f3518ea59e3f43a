use core::marker::PhantomData;

use crate::error::Error;

const ELEMENT: usize = size_of::<i64>();

/// `len` readable values, and as many writable ones that are either the same or apart from them.
/// Slices cannot say that. Neither side need be aligned, nor the output initialised.
pub(crate) struct Buffers<'a> {
    pub(super) values: *const i64,
    pub(super) out: *mut i64,
    pub(super) len: usize,
    borrow: PhantomData<&'a mut [i64]>,
}

impl<'a> Buffers<'a> {
    pub(super) const fn new(values: *const i64, out: *mut i64, len: usize) -> Self {
        let borrow = PhantomData;
        Self {
            values,
            out,
            len,
            borrow,
        }
    }

    pub(super) fn apart(values: &'a [i64], out: &'a mut [i64]) -> Result<Self, Error> {
        if values.len() != out.len() {
            return Err(Error::Invalid);
        }
        Ok(Self::new(values.as_ptr(), out.as_mut_ptr(), out.len()))
    }

    pub(super) fn in_place(values: &'a mut [i64]) -> Self {
        let start = values.as_mut_ptr();
        Self::new(start, start, values.len())
    }

    /// Refuses null pointers, a partial overlap and a length that no array can have.
    ///
    /// # Safety
    /// Otherwise `len` values are readable and `len` writable for `'a`.
    pub(crate) unsafe fn from_raw(
        values: *const i64,
        out: *mut i64,
        len: usize,
    ) -> Result<Self, Error> {
        let distance = values.addr().abs_diff(out.addr());
        let unusable = values.is_null()
            || out.is_null()
            || len > isize::MAX as usize / ELEMENT
            || distance.wrapping_sub(1) < (len * ELEMENT).wrapping_sub(1);
        if len > 0 && unusable {
            return Err(Error::Invalid);
        }
        Ok(Self::new(values, out, len))
    }

    /// Splits off the first `count` elements, or all if there are fewer.
    pub(super) fn take(&mut self, count: usize) -> Self {
        let count = count.min(self.len);
        let front = Self::new(self.values, self.out, count);
        self.values = self.values.wrapping_add(count);
        self.out = self.out.wrapping_add(count);
        self.len -= count;
        front
    }

    /// How many elements lie before the first place where the output is aligned to a `V`.
    #[cfg(x86_kernels)]
    pub(super) fn before_aligned<V>(&self) -> usize {
        self.out.addr().wrapping_neg() % size_of::<V>() / ELEMENT
    }

    /// Reads the output lazily, so it must be written before the first item is taken.
    pub(super) fn results(&self) -> impl Iterator<Item = i64> + use<'a> {
        let out = self.out;
        // SAFETY: `len` elements are there for `'a`, and by now written.
        (0..self.len).map(move |index| unsafe { out.add(index).read_unaligned() })
    }

    /// Whether the output shares a byte with `bytes`.
    pub(crate) fn overwrites(&self, bytes: &[u8]) -> bool {
        let (out, start) = (self.out.addr(), bytes.as_ptr().addr());
        !bytes.is_empty()
            && (start.wrapping_sub(out) < self.len * ELEMENT
                || out.wrapping_sub(start) < bytes.len())
    }

    pub(super) fn copy(self) {
        if self.len > 0 && self.values != self.out {
            // SAFETY: both sides hold `len` elements, and are apart since they are not the same.
            unsafe {
                self.out
                    .cast::<u8>()
                    .copy_from_nonoverlapping(self.values.cast(), self.len * ELEMENT)
            };
        }
    }
}
