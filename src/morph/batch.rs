//! The readings of many words in one block of memory.

use std::fmt;

use super::packed::Unpacked;
use super::reading::ReadingRef;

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
    pub(crate) fn of(&self, index: usize) -> impl ExactSizeIterator<Item = ReadingRef<'_>> + Clone {
        Unpacked::new(&self.records[self.starts[index]..], &self.texts)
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
