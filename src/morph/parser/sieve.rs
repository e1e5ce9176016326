//! A list that is filtered without branches.
//!
//! Whether a walk through a trie goes on, or an edge is alive, is too random to predict. So each
//! candidate is written down, and the list moves on only past those that it keeps. With no branch
//! between them, the candidates' waits for memory overlap too.

#[derive(Default)]
pub(crate) struct Sieve<T> {
    /// The items past `kept` are only room for candidates.
    items: Vec<T>,
    kept: usize,
}

impl<T: Copy + Default> Sieve<T> {
    #[inline]
    pub(crate) fn kept(&self) -> &[T] {
        &self.items[..self.kept]
    }

    #[inline]
    pub(crate) fn kept_mut(&mut self) -> &mut [T] {
        &mut self.items[..self.kept]
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.kept = 0;
    }

    #[inline(always)]
    fn make_room(&mut self, more: usize) {
        const LEAST: usize = 16;
        debug_assert!(self.kept <= self.items.len());
        if self.items.len() < self.kept + more {
            self.items
                .resize((self.kept + more).max(LEAST), T::default());
        }
    }

    /// Adds one candidate, if it is to be kept.
    #[inline(always)]
    pub(crate) fn offer(&mut self, item: T, is_kept: bool) {
        self.make_room(1);
        self.items[self.kept] = item;
        self.kept += usize::from(is_kept);
    }

    /// Takes a step with each item in turn, round after round, until none goes on.
    #[inline(always)]
    pub(crate) fn exhaust(&mut self, mut step: impl FnMut(T) -> (T, bool)) {
        self.exhaust_into::<(), 0>(&mut Sieve::default(), |item| (step(item), []));
    }

    /// Starts afresh with the candidates that are marked to be kept.
    #[inline(always)]
    pub(crate) fn sift(&mut self, candidates: impl ExactSizeIterator<Item = (T, bool)>) {
        self.clear();
        self.make_room(candidates.len());
        let items = &mut self.items[..];
        let mut kept = 0;
        for (item, is_kept) in candidates {
            items[kept] = item;
            kept += usize::from(is_kept);
        }
        self.kept = kept;
    }

    /// As [`sift`](Self::sift), into two lists at once.
    #[inline(always)]
    pub(crate) fn sift_both<U: Copy + Default>(
        first: &mut Self,
        second: &mut Sieve<U>,
        candidates: impl ExactSizeIterator<Item = ((T, bool), (U, bool))>,
    ) {
        (first.kept, second.kept) = (0, 0);
        first.make_room(candidates.len());
        second.make_room(candidates.len());
        let (firsts, seconds) = (&mut first.items[..], &mut second.items[..]);
        let mut kept = (0, 0);
        candidates.for_each(|(one, other)| {
            (firsts[kept.0], seconds[kept.1]) = (one.0, other.0);
            kept = (kept.0 + usize::from(one.1), kept.1 + usize::from(other.1));
        });
        (first.kept, second.kept) = kept;
    }

    /// As [`exhaust`](Self::exhaust), and each step offers some candidates to `found`.
    #[inline(always)]
    pub(crate) fn exhaust_into<U: Copy + Default, const OFFERED: usize>(
        &mut self,
        found: &mut Sieve<U>,
        mut step: impl FnMut(T) -> ((T, bool), [(U, bool); OFFERED]),
    ) {
        while self.kept > 0 {
            self.step_into(found, &mut step);
        }
    }

    /// One round of that.
    #[inline(always)]
    pub(crate) fn step_into<U: Copy + Default, const OFFERED: usize>(
        &mut self,
        found: &mut Sieve<U>,
        mut step: impl FnMut(T) -> ((T, bool), [(U, bool); OFFERED]),
    ) {
        found.make_room(self.kept * OFFERED);
        let items = &mut self.items[..self.kept];
        let mut kept = 0;
        let finds = &mut found.items[..];
        let mut kept_finds = found.kept;
        for at in 0..items.len() {
            let ((item, goes_on), candidates) = step(items[at]);
            for (candidate, is_kept) in candidates {
                finds[kept_finds] = candidate;
                kept_finds += usize::from(is_kept);
            }
            items[kept] = item;
            kept += usize::from(goes_on);
        }
        self.kept = kept;
        found.kept = kept_finds;
    }
}
