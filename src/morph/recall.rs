//! A worker's use of the cache: the packed readings of the words that it has seen.

use super::batch::Batch;
use super::packed::{self, Unpacked};
use super::parser::Parser;
use crate::cache::{Cache, Value};

/// Each cached value starts with a stamp: where the readings were last copied into a batch,
/// counted over all batches. A stamp within the current batch spares another copy.
const STAMP: usize = size_of::<u64>();
const NEVER_COPIED: u64 = 0;
/// One byte in so many is for the texts.
const TEXTS_SHARE: usize = 5;

pub(super) struct Recall {
    /// Its values are a stamp and a word's records.
    pub(super) cache: Cache,
    /// The texts of all the words that the cache has had.
    texts: String,
    most_texts: usize,
    /// The stamp of the current batch's first byte.
    batch_start: u64,
    /// The first stamp that has not been given out.
    next_stamp: u64,
    value: Vec<u8>,
}

impl Recall {
    pub(super) fn new(bytes: usize) -> Self {
        let most_texts = bytes / TEXTS_SHARE;
        Self {
            cache: Cache::new(bytes - most_texts),
            texts: String::new(),
            most_texts,
            batch_start: NEVER_COPIED + 1,
            next_stamp: NEVER_COPIED + 1,
            value: Vec::new(),
        }
    }

    /// Starts afresh if the texts have outgrown their share. Earlier values then no longer hold.
    #[inline]
    pub(super) fn tidy(&mut self) {
        if self.texts.len() > self.most_texts {
            self.cache.clear();
            self.texts.clear();
        }
    }

    #[inline(always)]
    pub(super) fn readings(&self, value: Value) -> Unpacked<'_> {
        Unpacked::new(&self.cache.bytes(value)[STAMP..], &self.texts)
    }

    /// Keeps the readings that the parser has read off.
    #[inline]
    pub(super) fn keep(&mut self, word: &str, parser: &Parser) {
        if self.cache.is_active() {
            self.tidy();
            self.value.clear();
            self.value.extend(NEVER_COPIED.to_ne_bytes());
            packed::pack(parser, &mut self.value, &mut self.texts);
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
        let Some((stamp, word)) = self.cache.bytes_mut(value).split_first_chunk_mut() else {
            return;
        };
        let start = match u64::from_ne_bytes(*stamp).checked_sub(self.batch_start) {
            Some(start) => start as usize,
            None => {
                let start = batch.records.len();
                packed::copy(word, &self.texts, &mut batch.records, &mut batch.texts);
                *stamp = (self.batch_start + start as u64).to_ne_bytes();
                self.next_stamp = self.batch_start + batch.records.len() as u64;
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
            let records = &batch.records[start..];
            packed::copy(records, &batch.texts, &mut self.value, &mut self.texts);
            self.cache.insert(word.as_bytes(), &self.value);
            self.next_stamp = self.batch_start + batch.records.len() as u64;
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{Analyzer, Reading};

    #[test]
    fn a_cache_that_keeps_starting_afresh_stays_right() {
        let analyzer = Analyzer::czech();
        let forms = ["matce", "Praze", "nejstarší", "dělal", "25"];
        let word = |number: usize| match number % 2 {
            0 => forms[number % forms.len()].to_owned(),
            _ => format!("{}letý", number % 700),
        };
        let words: Vec<String> = (0..4000).map(word).collect();
        let mut worker = analyzer.worker();
        worker.set_cache_bytes(8 << 10);
        for some in words.chunks(1000) {
            let batch = worker.analyze_batch(some);
            for (word, in_batch) in some.iter().zip(batch.iter()) {
                let fresh: Vec<Reading> = worker.analyze_afresh(word).map(Reading::from).collect();
                assert!(in_batch.map(Reading::from).eq(fresh.clone()), "{word}");
                assert!(worker.analyze(word).map(Reading::from).eq(fresh), "{word}");
            }
        }
    }
}
