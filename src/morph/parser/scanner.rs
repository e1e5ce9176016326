//! Finds the prefixes and the stems that the chart's words start with.
//!
//! One walk from each opening finds all of its stems. All the chart's walks go side by side, and
//! each pass asks for the memory that the next one will read.

use std::hint::select_unpredictable;

use super::chart::{Chart, Edge, NO_EDGE, Opening, Step};
use super::sieve::Sieve;
use super::walker::{Walk, Walker};
use crate::encoding::starts_with;
use crate::image::Image;
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::trie::Node;
use crate::prefetch::prefetch;
use crate::source::formation::BOUND_MARK;

/// A key that a walk has reached, with the first of its postings that has no edge yet.
#[derive(Clone, Copy, Default)]
struct Stem {
    posting: u32,
    opening: u32,
    /// The bytes of the key. It is longer than the word if it takes in the word's end.
    key_length: u32,
}

/// Each of its methods works on the chart's openings from `first` on.
#[derive(Default)]
pub(super) struct Scanner {
    /// The openings that may start with a prefix.
    prefixed: Sieve<u32>,
    walker: Walker,
    stems: Sieve<Stem>,
}

impl Scanner {
    /// Adds all the openings that prefixes lead to.
    pub(super) fn scan_prefixes(&mut self, chart: &mut Chart, image: &Image, first: usize) {
        let text = chart.text.bytes();
        let openings = &mut chart.openings;
        let candidates = openings[first..].iter().enumerate().map(|(at, opening)| {
            let rest = &text[opening.stem_start as usize..];
            let may_be_prefixed = image.language.may_start_with_prefix(rest);
            ((first + at) as u32, may_be_prefixed)
        });
        self.prefixed.sift(candidates);
        if self.prefixed.kept().is_empty() {
            return;
        }
        let first_added = openings.len() as u32;
        for (bit, prefix) in image.language.prefixes.iter().enumerate() {
            let added = first_added..openings.len() as u32;
            for at in self.prefixed.kept().iter().copied().chain(added) {
                let opening = &openings[at as usize];
                let rest = &text[opening.stem_start as usize..opening.end() as usize];
                if starts_with(rest, prefix.text.as_bytes()) {
                    openings.push(Opening {
                        stem_start: opening.stem_start + prefix.text.len() as u32,
                        score: opening.score - i32::from(prefix.cost) * SCORE_PER_CLASS,
                        prefixes: opening.prefixes | 1 << bit,
                        ..*opening
                    });
                }
            }
        }
    }

    /// Moves the dot of each opening over each stem.
    #[inline(never)]
    pub(super) fn scan_stems(&mut self, chart: &mut Chart, image: &Image, first: usize) {
        self.find_keys(chart, image, first);
        let openings = &chart.openings[..];
        let edges = &mut chart.edges;
        let postings = &*image.sections.postings;
        self.stems.exhaust(|stem| {
            // Only a damaged image lacks the posting, or puts the end outside the word.
            let Some(posting) = postings.get(stem.posting as usize) else {
                return (stem, false);
            };
            let opening = &openings[stem.opening as usize];
            let length = stem.key_length.saturating_sub(posting.look_ahead.into());
            edges.push(Edge {
                opening: stem.opening,
                previous: NO_EDGE,
                step: Step::Stem,
                class: posting.class,
                end: (opening.stem_start + length).min(opening.end()),
                score: opening.score + i32::from(posting.frequency) * SCORE_PER_CLASS,
            });
            let next = Stem {
                posting: stem.posting + 1,
                ..stem
            };
            (next, posting.is_last == 0)
        });
    }

    #[inline(never)]
    fn find_keys(&mut self, chart: &Chart, image: &Image, first: usize) {
        let trie = &*image.sections.stem_trie;
        let postings = &*image.sections.postings;
        let root = Node::root(trie).mark();
        let bound_root = root.step(trie, BOUND_MARK);
        let walks = chart.openings[first..].iter().map(|opening| Walk {
            root: select_unpredictable(opening.is_bound, bound_root, root),
            start: opening.stem_start,
            end: opening.end(),
        });
        self.walker.run(trie, chart.text.padded(), walks);
        for key in self.walker.keys() {
            prefetch(trie, key.node.place_of_value());
        }
        self.stems.sift(self.walker.keys().map(|key| {
            let stem = Stem {
                posting: key.node.value(trie),
                opening: first as u32 + key.walk,
                key_length: key.depth,
            };
            prefetch(postings, stem.posting as usize);
            (stem, true)
        }));
    }
}
