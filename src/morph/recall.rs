//! A worker's use of the cache: the packed readings of the words that it has seen.

use super::batch::Batch;
use super::packed::{Unpacked, pack};
use super::reading::ReadingRef;
use crate::cache::{Cache, Value};

/// Each cached value starts with a stamp: where the readings were last copied into a batch,
/// counted over all batches. A stamp within the current batch spares another copy.
const STAMP: usize = size_of::<u64>();
const NEVER_COPIED: u64 = 0;

pub(super) struct Recall {
    pub(super) cache: Cache,
    /// The stamp of the current batch's first byte.
    batch_start: u64,
    /// The first stamp that has not been given out.
    next_stamp: u64,
    value: Vec<u8>,
}

impl Recall {
    pub(super) fn new(bytes: usize) -> Self {
        Self {
            cache: Cache::new(bytes),
            batch_start: NEVER_COPIED + 1,
            next_stamp: NEVER_COPIED + 1,
            value: Vec::new(),
        }
    }

    #[inline]
    pub(super) fn readings(&self, value: Value) -> Unpacked<'_> {
        Unpacked::new(&self.cache.bytes(value)[STAMP..])
    }

    #[inline]
    pub(super) fn keep<'r>(
        &mut self,
        word: &str,
        readings: impl ExactSizeIterator<Item = ReadingRef<'r>>,
    ) {
        if self.cache.is_active() {
            self.value.clear();
            self.value.extend(NEVER_COPIED.to_ne_bytes());
            pack(readings, &mut self.value);
            self.cache.insert(word.as_bytes(), &self.value);
        }
    }

    /// From now on, no word counts as being in the batch.
    pub(super) fn start_batch(&mut self) {
        self.batch_start = self.next_stamp;
    }

    /// Adds a word that was found in the cache to the batch.
    #[inline]
    pub(super) fn add_kept(&mut self, value: Value, batch: &mut Batch) {
        let Some((stamp, packed)) = self.cache.bytes_mut(value).split_first_chunk_mut() else {
            return;
        };
        let start = match u64::from_ne_bytes(*stamp).checked_sub(self.batch_start) {
            Some(start) => start as usize,
            None => {
                let start = batch.packed.len();
                batch.packed.extend_from_slice(packed);
                *stamp = (self.batch_start + start as u64).to_ne_bytes();
                self.next_stamp = self.batch_start + batch.packed.len() as u64;
                start
            }
        };
        batch.starts.push(start);
    }

    /// Keeps the word that was last added to the batch.
    #[inline]
    pub(super) fn keep_last(&mut self, word: &str, batch: &Batch) {
        if let Some(&start) = batch.starts.last()
            && self.cache.is_active()
        {
            self.value.clear();
            self.value
                .extend((self.batch_start + start as u64).to_ne_bytes());
            self.value.extend_from_slice(&batch.packed[start..]);
            self.cache.insert(word.as_bytes(), &self.value);
            self.next_stamp = self.batch_start + batch.packed.len() as u64;
        }
    }
}
