//! Walks through a large trie along many texts at once.
//!
//! Nearly every step reads a unit that is not in the processor's cache. So the walks take turns, a
//! byte each, and each asks for its next unit before it gives way to the others.

use super::sieve::Sieve;
use super::spelling::PADDING;
use crate::image::trie::{Mark, WORD_END};
use crate::prefetch::prefetch;

/// A walk goes over at most this many bytes. No stem is as long.
const DEEPEST: usize = u8::MAX as usize - 1;
/// So few walks cannot hide one another's waits, and do not take turns.
const FEW: usize = 4;
/// The texts are copied in pieces of this length.
const PIECE: usize = PADDING.len();

/// A way from a node along the text from `start` to `end`, and then over [`WORD_END`].
#[derive(Clone, Copy)]
pub(super) struct Walk {
    pub(super) root: Mark,
    pub(super) start: u32,
    pub(super) end: u32,
}

impl Walk {
    #[inline(always)]
    fn length(self) -> usize {
        ((self.end - self.start) as usize).min(DEEPEST)
    }
}

/// A node with a value that a walk has reached.
#[derive(Clone, Copy)]
pub(super) struct Key {
    pub(super) node: Mark,
    pub(super) walk: u32,
    /// The bytes walked, [`WORD_END`] included.
    pub(super) depth: u32,
}

/// Where a walk stands. It is small, since every step writes one down.
#[derive(Clone, Copy, Default)]
struct Cursor {
    /// The unit of the trie that the next byte leads to, if it leads anywhere.
    unit: u32,
    /// That byte's place in the rows.
    place: u32,
}

#[derive(Default)]
pub(super) struct Walker {
    /// A row for each walk, with its text and [`WORD_END`]. A step then needs no test for the end,
    /// and one number tells both the walk and its depth.
    rows: Vec<u8>,
    /// The logarithm of a row's length.
    row_bits: u32,
    cursors: Sieve<Cursor>,
    /// Each node with a value, and the place after its last byte.
    found: Sieve<(Mark, u32)>,
}

impl Walker {
    /// Finds every key of the trie that the walks pass.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        trie: &[u32],
        padded_text: &[u8],
        walks: impl ExactSizeIterator<Item = Walk> + Clone,
    ) {
        self.found.clear();
        if trie.is_empty() {
            return;
        }
        if walks.len() <= FEW {
            return self.walk_in_sequence(trie, padded_text, walks);
        }
        let longest = walks.clone().map(Walk::length).max().unwrap_or(0);
        let row_length = (longest + 2).next_power_of_two().max(PIECE);
        self.row_bits = row_length.ilog2();
        if self.rows.len() < walks.len() * row_length {
            self.rows.resize(walks.len() * row_length, 0);
        }
        let rows = &mut self.rows[..walks.len() * row_length];
        let numbered = rows.chunks_exact_mut(row_length).zip(walks).enumerate();
        self.cursors.sift(numbered.map(|(number, (row, walk))| {
            let text = &padded_text[walk.start as usize..];
            row[..PIECE].copy_from_slice(&text[..PIECE]);
            if walk.length() > PIECE {
                row[..walk.length()].copy_from_slice(&text[..walk.length()]);
            }
            row[walk.length()] = WORD_END;
            let unit = walk.root.place_of_child(row[0]);
            let cursor = Cursor {
                unit: unit as u32,
                place: (number * row_length) as u32,
            };
            (cursor, unit < trie.len())
        }));
        // Only a damaged image would lead on after the end of the longest word.
        for _ in 0..=longest {
            if self.cursors.kept().is_empty() {
                break;
            }
            take_turns(trie, rows, &mut self.cursors, &mut self.found);
        }
    }

    #[inline(always)]
    fn walk_in_sequence(&mut self, trie: &[u32], text: &[u8], walks: impl Iterator<Item = Walk>) {
        self.row_bits = u8::BITS;
        for (number, walk) in walks.enumerate() {
            let mut node = walk.root;
            let mut place = (number as u32) << self.row_bits;
            let bytes = &text[walk.start as usize..][..walk.length()];
            for &byte in bytes.iter().chain(&[WORD_END]) {
                node = node.step(trie, byte);
                if !node.is_found() {
                    break;
                }
                place += 1;
                self.found.offer((node, place), node.has_value());
            }
        }
    }

    /// The keys of one walk come in the order in which it passed them.
    #[inline(always)]
    pub(super) fn keys(&self) -> impl ExactSizeIterator<Item = Key> {
        let row_bits = self.row_bits;
        self.found.kept().iter().map(move |&(node, place)| Key {
            node,
            walk: place >> row_bits,
            depth: place & ((1 << row_bits) - 1),
        })
    }
}

/// Moves each walk on by one byte.
#[inline(never)]
fn take_turns(
    trie: &[u32],
    rows: &[u8],
    cursors: &mut Sieve<Cursor>,
    found: &mut Sieve<(Mark, u32)>,
) {
    cursors.step_into(found, |cursor| {
        let place = cursor.place as usize;
        let (next_byte, byte) = (rows[place + 1], rows[place]);
        let node = Mark::entered(trie[cursor.unit as usize], byte);
        let unit = node.place_of_child(next_byte);
        prefetch(trie, unit);
        let next = Cursor {
            unit: unit as u32,
            place: cursor.place + 1,
        };
        (
            (next, unit < trie.len()),
            [((node, next.place), node.has_value())],
        )
    });
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::image::trie::{self, Node};

    proptest! {
        #[test]
        fn finds_each_key_that_starts_a_word(
            words in prop::collection::vec("a{0,70}[ab]{0,3}", 1..12),
            keys in prop::collection::btree_set("a{1,70}b?", 1..30),
        ) {
            let numbered: Vec<(&[u8], u32)> = keys.iter().map(String::as_bytes).zip(0..).collect();
            let units = trie::build(&numbered).unwrap();
            let root = Node::root(&units).mark();
            let mut text = String::new();
            let mut walks = Vec::new();
            let mut expected = Vec::new();
            for (word, walk) in words.iter().zip(0..) {
                let start = text.len() as u32;
                text += word;
                walks.push(Walk { root, start, end: text.len() as u32 });
                let starts = keys.iter().filter(|key| word.starts_with(key.as_str()));
                expected.extend(starts.map(|key| (walk, key.len() as u32)));
            }
            let mut walker = Walker::default();
            walker.run(&units, (text + PADDING).as_bytes(), walks.into_iter());
            let mut found: Vec<_> = walker.keys().map(|key| (key.walk, key.depth)).collect();
            found.sort_unstable();
            prop_assert_eq!(found, expected);
        }
    }
}
