//! Zeroed memory in huge pages, where the system offers them.
//!
//! A cache of many megabytes is read at random, and with small pages most reads would first have
//! to look their page up.

use std::alloc::{Layout, handle_alloc_error};
use std::ops::{Deref, DerefMut, Range};

use memmap2::MmapMut;

const HUGE_PAGE: usize = 2 << 20;

pub(super) struct Pages {
    map: MmapMut,
    /// Starts where a huge page does.
    used: Range<usize>,
}

impl Pages {
    pub(super) fn new(bytes: usize) -> Self {
        let map = MmapMut::map_anon(bytes + HUGE_PAGE)
            .unwrap_or_else(|_| handle_alloc_error(Layout::new::<[u8; HUGE_PAGE]>()));
        let start = map.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
        // It is only advice: without huge pages the cache is a little slower.
        #[cfg(target_os = "linux")]
        let _ = map.advise_range(memmap2::Advice::HugePage, start, bytes);
        Self {
            map,
            used: start..start + bytes,
        }
    }
}

impl Deref for Pages {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        &self.map[self.used.clone()]
    }
}

impl DerefMut for Pages {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.map[self.used.clone()]
    }
}
