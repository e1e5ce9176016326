//! Walks through a large trie along many texts at once.
//!
//! Nearly every step reads a unit that is not in the processor's cache. So the walks take turns, a
//! byte each, and each asks for its next unit before it gives way to the others.

use std::hint::select_unpredictable;

use super::sieve::Sieve;
use crate::image::trie::{Mark, WORD_END};
use crate::prefetch::prefetch;

/// A walk goes over at most this many bytes, so that its depth fits in one. No stem is as long.
const DEEPEST: u32 = u8::MAX as u32 - 1;
/// So few walks cannot hide one another's waits, and do not take turns.
const FEW: usize = 4;

/// A node that a walk has reached. It is small, since every step writes one down.
#[derive(Clone, Copy, Default)]
pub(super) struct Key {
    pub(super) node: Mark,
    /// The walk's number, and in the lowest byte its depth.
    place: u32,
}

impl Key {
    #[inline(always)]
    pub(super) fn walk(self) -> u32 {
        self.place >> u8::BITS
    }

    /// The bytes walked, [`WORD_END`] included.
    #[inline(always)]
    pub(super) fn depth(self) -> u32 {
        self.place & u32::from(u8::MAX)
    }
}

/// A way along the text from `at` to `end`, and then over [`WORD_END`].
#[derive(Clone, Copy, Default)]
pub(super) struct Walk {
    key: Key,
    at: u32,
    end: u32,
}

impl Walk {
    #[inline(always)]
    pub(super) fn new(number: u32, root: Mark, start: u32, end: u32) -> Self {
        let place = number << u8::BITS;
        Self {
            key: Key { node: root, place },
            at: start,
            end: end.min(start + DEEPEST),
        }
    }

    #[inline(always)]
    fn next_byte(&self, padded_text: &[u8]) -> u8 {
        select_unpredictable(self.at < self.end, padded_text[self.at as usize], WORD_END)
    }

    /// Takes a step, and tells whether another can follow.
    #[inline(always)]
    fn step(&mut self, trie: &[u32], padded_text: &[u8]) -> bool {
        self.key.node = self.key.node.step(trie, self.next_byte(padded_text));
        self.key.place += 1;
        self.at += 1;
        let next_unit = self.key.node.place_of_child(self.next_byte(padded_text));
        prefetch(trie, next_unit);
        (next_unit < trie.len()) & (self.at <= self.end)
    }
}

#[derive(Default)]
pub(super) struct Walker {
    walks: Sieve<Walk>,
    keys: Sieve<Key>,
}

impl Walker {
    /// Finds every key of the trie that the walks pass.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        trie: &[u32],
        padded_text: &[u8],
        walks: impl ExactSizeIterator<Item = Walk>,
    ) {
        self.walks.sift(walks.map(|walk| (walk, !trie.is_empty())));
        self.find_keys(trie, padded_text);
    }

    #[inline(never)]
    fn find_keys(&mut self, trie: &[u32], padded_text: &[u8]) {
        self.keys.clear();
        if self.walks.kept().len() > FEW {
            return self.walks.exhaust_into(&mut self.keys, |mut walk| {
                let goes_on = walk.step(trie, padded_text);
                ((walk, goes_on), [(walk.key, walk.key.node.has_value())])
            });
        }
        for mut walk in self.walks.kept().iter().copied() {
            let mut goes_on = true;
            while goes_on {
                goes_on = walk.step(trie, padded_text);
                self.keys.offer(walk.key, walk.key.node.has_value());
            }
        }
    }

    /// The keys of one walk come in the order in which it passed them.
    #[inline]
    pub(super) fn keys(&self) -> &[Key] {
        self.keys.kept()
    }
}
