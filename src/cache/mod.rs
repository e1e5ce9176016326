//! Results by their token. Running text repeats itself, so most tokens need no parsing.
//!
//! A [`Cache`] maps a token to bytes. A worker keeps packed readings in one, and a writer keeps
//! its finished output. Tokens are looked up one by one or, which is faster, a window at a time.
//! A [`Shelf`] hands the cache of a worker that is done on to the next.

mod pages;
mod shelf;
mod table;

use std::ops::Range;

pub(crate) use shelf::Shelf;
pub(crate) use table::Value;
use table::{GROUP, Key, Table};

use crate::image::records::Span;

/// The size of a cache, or of all the caches of a stream's threads together.
pub(crate) const CACHE_BYTES: usize = 18 << 20;
/// The most tokens of a window, and the most of them that can be absent.
pub(crate) const LONGEST_WINDOW: usize = 2048;
pub(crate) const MOST_ABSENT: usize = 256;
/// A window ends once so many are absent. Fewer would be parsed less efficiently, and with more a
/// new word would too often come again before it is cached.
const ENOUGH_ABSENT: usize = 64;
const _: () = assert!(ENOUGH_ABSENT + GROUP <= MOST_ABSENT);

pub(crate) struct Cache {
    table: Table,
    hit_rate: HitRate,
    /// What was found for each token of the window.
    values: Vec<Value>,
    /// The tokens of the window that were not found.
    absent: Vec<Span>,
}

impl Cache {
    pub(crate) fn new(bytes: usize) -> Self {
        Self {
            table: Table::new(bytes),
            hit_rate: HitRate::default(),
            values: Vec::new(),
            absent: Vec::new(),
        }
    }

    /// A cache that lets the first tokens pass. Clearing its first huge pages would slow down
    /// a run on a few words.
    pub(crate) fn for_stream(bytes: usize) -> Self {
        let mut cache = Self::new(bytes);
        cache.hit_rate.resting = MOST_ABSENT + 1;
        cache
    }

    /// Forgets all tokens.
    pub(crate) fn clear(&mut self) {
        self.table.clear();
    }

    /// Looks up one token. Earlier values no longer hold.
    #[inline]
    pub(crate) fn find(&mut self, token: &[u8]) -> Option<Value> {
        if self.hit_rate.rests_for(1) {
            return None;
        }
        self.table.tidy();
        let value = self.table.find(Key::whole(token)).present();
        self.hit_rate.count(1, usize::from(value.is_none()));
        value
    }

    /// Looks up a token that has been counted already. Earlier values still hold.
    pub(crate) fn find_again(&self, token: &[u8]) -> Option<Value> {
        self.is_active()
            .then(|| self.table.find(Key::whole(token)))?
            .present()
    }

    /// Looks up the first of a text's tokens, and returns how many. Earlier values no longer hold.
    pub(crate) fn find_window(&mut self, text: &str, tokens: &[Span]) -> usize {
        self.values.clear();
        self.absent.clear();
        let passing = &tokens[..tokens.len().min(MOST_ABSENT)];
        if self.hit_rate.rests_for(passing.len()) {
            self.absent.extend_from_slice(passing);
            return passing.len();
        }
        self.table.tidy();
        for group in tokens.chunks(GROUP).take(LONGEST_WINDOW / GROUP) {
            let first = self.values.len();
            self.values.resize(first + group.len(), Value::ABSENT);
            let values = &mut self.values[first..];
            self.table
                .find_all(text.as_bytes(), group, values, &mut self.absent);
            if self.absent.len() >= ENOUGH_ABSENT {
                break;
            }
        }
        self.hit_rate.count(self.values.len(), self.absent.len());
        self.values.len()
    }

    /// What was found for the token at this place in the window.
    #[inline(always)]
    pub(crate) fn in_window(&self, at: usize) -> Option<Value> {
        self.values.get(at)?.present()
    }

    /// Appends the values at these places in the window, up to the first token that was not found,
    /// and returns how many.
    #[inline(always)]
    pub(crate) fn append_found(&self, places: Range<usize>, out: &mut Vec<u8>) -> usize {
        let values = self.values.get(places);
        values.map_or(0, |values| self.table.append_present(values, out))
    }

    /// The tokens of the window that were not found.
    pub(crate) fn absent(&self) -> &[Span] {
        &self.absent
    }

    /// Whether it is worth making a value to insert.
    #[inline]
    pub(crate) fn is_active(&self) -> bool {
        self.hit_rate.resting == 0
    }

    /// Keeps a value, unless it or its token is very long.
    #[inline(always)]
    pub(crate) fn insert(&mut self, token: &[u8], value: &[u8]) {
        if self.is_active() {
            self.table.insert(token, value);
        }
    }

    #[inline(always)]
    pub(crate) fn bytes(&self, value: Value) -> &[u8] {
        self.table.bytes(value)
    }

    #[inline(always)]
    pub(crate) fn bytes_mut(&mut self, value: Value) -> &mut [u8] {
        self.table.bytes_mut(value)
    }

    #[inline(always)]
    pub(crate) fn append_to(&self, value: Value, out: &mut Vec<u8>) {
        self.table.append_to(value, out);
    }
}

/// Rests the cache on input that does not repeat itself, such as a word list.
#[derive(Default)]
struct HitRate {
    tried: usize,
    missed: usize,
    /// How many more tokens pass the cache by.
    resting: usize,
}

impl HitRate {
    /// If fewer than one in `FEWEST_HITS` of `TRIAL` tokens are found, the next `REST` pass by.
    const TRIAL: usize = 1 << 13;
    const FEWEST_HITS: usize = 16;
    const REST: usize = Self::TRIAL * 15;

    #[inline]
    fn rests_for(&mut self, tokens: usize) -> bool {
        self.resting = self.resting.saturating_sub(tokens);
        self.resting > 0
    }

    #[inline]
    fn count(&mut self, tried: usize, missed: usize) {
        self.tried += tried;
        self.missed += missed;
        if self.tried >= Self::TRIAL {
            let hits = self.tried - self.missed;
            let is_useless = hits < self.tried / Self::FEWEST_HITS;
            *self = Self {
                resting: if is_useless { Self::REST } else { 0 },
                ..Self::default()
            };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Runs numbers through a cache, checks each answer, and counts those that had to be made.
    fn made(bytes: usize, keys: impl Iterator<Item = usize>) -> usize {
        let mut text = String::new();
        let mut tokens = Vec::new();
        for key in keys {
            let token = format!("{key:0width$}", width = key % 40);
            tokens.push(Span::new(text.len(), token.len()));
            text += &token;
        }
        let mut cache = Cache::new(bytes);
        let mut made = 0;
        let mut rest = &tokens[..];
        while !rest.is_empty() {
            let window = rest.split_off(..cache.find_window(&text, rest)).unwrap();
            let mut absent = cache.absent().to_vec().into_iter();
            for (at, span) in window.iter().enumerate() {
                let token = &text[span.range()];
                let answer = token.repeat(token.len() % 9);
                if let Some(value) = cache.in_window(at) {
                    assert_eq!(cache.bytes(value), answer.as_bytes());
                } else {
                    assert_eq!(absent.next(), Some(*span));
                    cache.insert(token.as_bytes(), answer.as_bytes());
                    made += 1;
                }
            }
        }
        made
    }

    #[test]
    fn a_repeated_key_is_made_once() {
        assert_eq!(made(1 << 20, (0..30_000).map(|index| index % 3000)), 3000);
    }

    #[test]
    fn a_full_cache_stays_right_and_takes_new_keys() {
        let keys = (0..3000).chain(std::iter::repeat_n(7007, 3000));
        assert!((3000..3500).contains(&made(1 << 12, keys)));
    }

    #[test]
    fn the_cache_comes_back_after_a_run_of_distinct_keys() {
        let keys = (0..20_000).chain(std::iter::repeat_n(7, 300_000));
        assert!(made(1 << 20, keys) < 150_000);
    }
}
