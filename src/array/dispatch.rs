//! Chooses the kernel at run time.

use core::ffi::CStr;

use super::buffers::Buffers;
use super::conversion::{ArrayConversion, outcome};
use super::instruction_set::InstructionSet;
use super::portable;
#[cfg(x86_kernels)]
use super::{avx2, avx512, detect, x86::STREAMING_FROM};
use crate::error::Error;

const ALLOWED: InstructionSet = if cfg!(feature = "no-avx2") {
    InstructionSet::Portable
} else if cfg!(feature = "no-avx512") {
    InstructionSet::Avx2
} else {
    InstructionSet::Avx512
};

impl InstructionSet {
    /// The widest that the processor and the system support, of those up to `self`.
    fn or_narrower(self) -> Self {
        #[cfg(x86_kernels)]
        return self.min(detect::widest());
        #[cfg(not(x86_kernels))]
        self.min(Self::Portable)
    }
}

/// An instruction set that this machine can run.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Kernel(InstructionSet);

impl Kernel {
    pub(crate) fn best() -> Self {
        Self(ALLOWED.or_narrower())
    }

    #[cfg(test)]
    pub(super) fn exactly(set: InstructionSet) -> Option<Self> {
        (set.or_narrower() == set).then_some(Self(set))
    }

    pub(crate) const fn name(self) -> &'static CStr {
        match self.0 {
            InstructionSet::Portable => c"portable",
            InstructionSet::Avx2 => c"avx2",
            InstructionSet::Avx512 => c"avx512",
        }
    }

    pub(super) fn convert(
        self,
        buffers: Buffers<'_>,
        conversion: ArrayConversion,
    ) -> Result<(), Error> {
        if conversion.from == conversion.to {
            buffers.copy();
            return Ok(());
        }
        let saturated = match self.0 {
            _ if buffers.len <= portable::SHORT => portable::convert(buffers, conversion),
            #[cfg(x86_kernels)]
            // SAFETY: a kernel is made only for instructions that were detected.
            InstructionSet::Avx512 => unsafe { avx512::convert(buffers, conversion) },
            #[cfg(x86_kernels)]
            // SAFETY: a kernel is made only for instructions that were detected.
            InstructionSet::Avx2 => unsafe { avx2::convert(buffers, conversion) },
            _ => portable::convert(buffers, conversion),
        };
        outcome(saturated)
    }
}

/// Converts with the best kernel. The shortcut asks nothing of the processor, since even an unused
/// call would cost it saved registers.
pub(super) fn convert(buffers: Buffers<'_>, conversion: ArrayConversion) -> Result<(), Error> {
    let Buffers {
        values, out, len, ..
    } = buffers;
    #[cfg(x86_kernels)]
    if conversion.from > conversion.to
        && (portable::SHORT + 1..STREAMING_FROM).contains(&len)
        && ALLOWED == InstructionSet::Avx512
        && detect::has_found(ALLOWED)
    {
        // SAFETY: the instructions were detected, and these are the parts of the buffers.
        return outcome(unsafe { avx512::multiply(values, out, len, conversion) });
    }
    // Put together only here, so that the shortcut has nothing to store.
    convert_with_best(Buffers::new(values, out, len), conversion)
}

#[inline(never)]
fn convert_with_best(buffers: Buffers<'_>, conversion: ArrayConversion) -> Result<(), Error> {
    Kernel::best().convert(buffers, conversion)
}
