//! The crate's only `unsafe` code: a hint that some memory will be read soon.

#![allow(unsafe_code)]

/// Starts to load `items[index]` into the processor's cache, and does not wait for it. Any index
/// will do. Unlike a plain read, it neither holds up later instructions nor needs a bounds check.
#[inline(always)]
pub(crate) fn prefetch<T>(items: &[T], index: usize) {
    let address = items.as_ptr().wrapping_add(index);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: Every x86-64 processor has SSE, and a prefetch neither reads nor faults, whatever
    // its address.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(address.cast());
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: The same holds for this instruction, which every such processor has. Its intrinsic
    // is not stable.
    unsafe {
        std::arch::asm!(
            "prfm pldl1keep, [{address}]",
            address = in(reg) address,
            options(nostack, readonly, preserves_flags),
        );
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    let _ = address;
}
