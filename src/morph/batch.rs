//! The readings of many words in one block of memory.

use std::fmt;

use super::packed::{self, Unpacked};
use super::reading::ReadingRef;
use crate::prefetch::prefetch;

/// The readings of a list of words. A common word that recurs is analyzed and stored once.
///
/// ```
/// let batch = tvar::Analyzer::czech().analyze_batch(["matkou", "ženami"]);
/// let lemmas: Vec<_> = batch.iter().filter_map(|mut word| Some(word.next()?.lemma())).collect();
/// assert_eq!(lemmas, ["matka", "žena"]);
/// ```
#[derive(Clone, Default)]
pub struct Batch {
    pub(super) records: Vec<u8>,
    pub(super) texts: String,
    /// Where each word's records start.
    pub(super) starts: Vec<usize>,
}

/// The way to one word of a [`Batch`], with no look into its list of words.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    records: u32,
    texts: u32,
}

impl Batch {
    /// The number of words.
    #[inline]
    pub fn len(&self) -> usize {
        self.starts.len()
    }

    /// Whether there are no words.
    pub fn is_empty(&self) -> bool {
        self.starts.is_empty()
    }

    /// The readings of the word at `index`, the likeliest first.
    #[inline]
    pub fn get(&self, index: usize) -> Option<impl ExactSizeIterator<Item = ReadingRef<'_>>> {
        (index < self.len()).then(|| self.of(index))
    }

    /// The readings of each word in turn.
    #[inline]
    pub fn iter(
        &self,
    ) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = ReadingRef<'_>>> {
        (0..self.len()).map(|index| self.of(index))
    }

    #[inline]
    pub(crate) fn of(&self, index: usize) -> Unpacked<'_> {
        Unpacked::new(&self.records[self.starts[index]..], &self.texts)
    }

    /// Where a word's readings lie. The batch must be smaller than 4 GB.
    pub(crate) fn place_of(&self, index: usize) -> Place {
        let start = self.starts[index];
        Place {
            records: start as u32,
            texts: packed::text_start(&self.records[start..]) as u32,
        }
    }

    #[inline]
    pub(crate) fn at(&self, place: Place) -> Unpacked<'_> {
        Unpacked::new(&self.records[place.records as usize..], &self.texts)
    }

    /// Starts to load the readings at a place.
    #[inline]
    pub(crate) fn prefetch(&self, place: Place) {
        const CACHE_LINE: usize = 64;
        prefetch(&self.records, place.records as usize);
        prefetch(&self.records, place.records as usize + CACHE_LINE);
        prefetch(self.texts.as_bytes(), place.texts as usize);
    }

    /// The bytes that it takes.
    pub(crate) fn size(&self) -> usize {
        size_of::<Self>() + self.records.len() + self.texts.len() + size_of_val(&*self.starts)
    }

    pub(crate) fn clear(&mut self) {
        self.records.clear();
        self.texts.clear();
        self.starts.clear();
    }
}

impl fmt::Debug for Batch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list()
            .entries(self.iter().map(Vec::from_iter))
            .finish()
    }
}
