//! Zeroed memory in huge pages, where the system offers them.
//!
//! A cache of many megabytes is read at random, and with small pages most reads would first have
//! to look their page up.

use std::ops::{Deref, DerefMut, Range};

pub(super) struct Pages {
    #[cfg(any(unix, windows))]
    memory: memmap2::MmapMut,
    /// WebAssembly cannot map memory.
    #[cfg(not(any(unix, windows)))]
    memory: Vec<u8>,
    /// Starts where a huge page does, if there are any.
    used: Range<usize>,
}

impl Pages {
    #[cfg(any(unix, windows))]
    pub(super) fn new(bytes: usize) -> Self {
        use std::alloc::{Layout, handle_alloc_error};

        const HUGE_PAGE: usize = 2 << 20;
        let memory = memmap2::MmapMut::map_anon(bytes + HUGE_PAGE)
            .unwrap_or_else(|_| handle_alloc_error(Layout::new::<[u8; HUGE_PAGE]>()));
        let start = memory.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
        // It is only advice: without huge pages the cache is a little slower.
        #[cfg(target_os = "linux")]
        let _ = memory.advise_range(memmap2::Advice::HugePage, start, bytes);
        Self {
            memory,
            used: start..start + bytes,
        }
    }

    #[cfg(not(any(unix, windows)))]
    pub(super) fn new(bytes: usize) -> Self {
        Self {
            memory: vec![0; bytes],
            used: 0..bytes,
        }
    }
}

impl Deref for Pages {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        &self.memory[self.used.clone()]
    }
}

impl DerefMut for Pages {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.memory[self.used.clone()]
    }
}
