//! Goes through a batch's words a window at a time: those that the cache lacks are parsed together.

use super::cache::{Cache, Key, Value};
use super::stream::{Batch, Item, Kind};
use crate::morph::Sieve;
use crate::morph::WORDS_PER_CHART;

/// If fewer than one in `FEWEST_HITS` of `TRIAL` words are found, the next `REST` pass the cache by.
const TRIAL: usize = 1 << 13;
const FEWEST_HITS: usize = 16;
const REST: usize = TRIAL * 15;

pub(super) struct Window {
    cache: Cache,
    /// The batch's number.
    batch: usize,
    words: Sieve<Item>,
    values: [Value; WORDS_PER_CHART],
    absent: Sieve<Item>,
    /// How many of the words, and of the absent ones, have been appended.
    passed: usize,
    made: usize,
    tried: usize,
    missed: usize,
    resting: usize,
}

impl Window {
    pub(super) fn new(cache_bytes: usize) -> Self {
        Self {
            cache: Cache::new(cache_bytes),
            batch: 0,
            words: Sieve::default(),
            values: [Value::ABSENT; WORDS_PER_CHART],
            absent: Sieve::default(),
            passed: 0,
            made: 0,
            tried: 0,
            missed: 0,
            resting: 0,
        }
    }

    /// Makes `word` the next to be appended. If the window had to move for that, returns the words
    /// in it that will have to be made.
    #[inline(always)]
    pub(super) fn move_to(&mut self, batch: &Batch, word: Item) -> Option<&[Item]> {
        if self.words.kept().get(self.passed) == Some(&word) && self.batch == batch.number {
            return None;
        }
        self.look_up(batch, word);
        Some(self.absent.kept())
    }

    #[inline(never)]
    fn look_up(&mut self, batch: &Batch, first: Item) {
        let is_earlier = |item: &Item| item.span().start < first.span().start;
        let rest = &batch.items[batch.items.partition_point(is_earlier)..];
        let skipped = rest.iter().take_while(|&&item| item != first).count();
        let items = rest[skipped..].iter().take(WORDS_PER_CHART);
        self.words
            .sift(items.map(|&item| (item, item.kind == Kind::Word)));
        let words = self.words.kept();
        (self.batch, self.passed, self.made) = (batch.number, 0, 0);
        self.resting = self.resting.saturating_sub(words.len());
        if self.resting > 0 {
            self.values = [Value::ABSENT; WORDS_PER_CHART];
        } else {
            let keys = words.iter().map(|&word| key_of(batch, word));
            self.cache.find_all(keys, &mut self.values);
        }
        let values = words.iter().zip(&self.values);
        self.absent
            .sift(values.map(|(&word, &value)| (word, value == Value::ABSENT)));
        if self.resting == 0 {
            self.count(words.len(), self.absent.kept().len());
        }
    }

    fn count(&mut self, tried: usize, missed: usize) {
        (self.tried, self.missed) = (self.tried + tried, self.missed + missed);
        if self.tried >= TRIAL {
            if self.tried - self.missed < self.tried / FEWEST_HITS {
                self.resting = REST;
            }
            (self.tried, self.missed) = (0, 0);
        }
    }

    /// Appends to `out` what `make` appends for the next word, given its number among the absent
    /// ones. What `make` refuses is not kept.
    #[inline(always)]
    pub(super) fn append<E>(
        &mut self,
        batch: &Batch,
        out: &mut Vec<u8>,
        make: impl FnOnce(usize, &mut Vec<u8>) -> Result<(), E>,
    ) -> Result<(), E> {
        let value = self.values[self.passed % WORDS_PER_CHART];
        self.passed += 1;
        if value != Value::ABSENT {
            self.cache.copy(value, out);
            return Ok(());
        }
        let (number, start) = (self.made, out.len());
        self.made += 1;
        make(number, out)?;
        if self.resting == 0 {
            let key = key_of(batch, self.absent.kept()[number]);
            self.cache.insert(key, &out[start..]);
        }
        Ok(())
    }
}

#[inline(always)]
fn key_of(batch: &Batch, item: Item) -> Key<'_> {
    Key {
        text: &batch.text.as_bytes()[item.span().start..],
        length: item.span().end - item.span().start,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Runs numbers through a cache, checks each answer, and counts those that had to be made.
    fn made(bytes: usize, keys: impl Iterator<Item = usize>) -> usize {
        let (mut window, mut batch, mut made) = (Window::new(bytes), Batch::default(), 0);
        for key in keys {
            let start = batch.text.len();
            batch.text += &format!("{key:0width$}", width = key % 40);
            batch
                .items
                .push(Item::new(Kind::Word, start..batch.text.len()));
        }
        let answer = |word: Item| batch.text_of(word).repeat(word.span().len() % 9);
        let mut absent = Vec::new();
        for &word in &batch.items {
            absent = window.move_to(&batch, word).map_or(absent, <[_]>::to_vec);
            let mut out = Vec::new();
            let appended = window.append(&batch, &mut out, |number, out| {
                made += 1;
                out.extend(answer(absent[number]).bytes());
                Ok::<(), ()>(())
            });
            assert_eq!((appended, out), (Ok(()), answer(word).into_bytes()));
        }
        made
    }

    #[test]
    fn a_repeated_key_is_made_once() {
        assert_eq!(made(1 << 20, (0..30_000).map(|index| index % 3000)), 3000);
    }

    #[test]
    fn a_full_cache_stays_right_and_starts_afresh() {
        let keys = (0..3000).chain(std::iter::repeat_n(7007, 3000));
        assert!((3000..3500).contains(&made(1 << 12, keys)));
    }

    #[test]
    fn the_cache_comes_back_after_a_run_of_distinct_keys() {
        let keys = (0..20_000).chain(std::iter::repeat_n(7, 300_000));
        assert!(made(1 << 20, keys) < 150_000);
    }
}
