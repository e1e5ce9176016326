//! Finds the chart's pre-terminals: suffixes, prefixes and stems.
//!
//! One walk from a word's end finds all of its suffixes, and one from each opening its stems. All
//! the chart's walks go side by side. Each pass asks for the memory that the next one will read.

use std::hint::select_unpredictable;

use super::chart::{Chart, Edge, NO_EDGE, Opening, Step};
use super::sieve::Sieve;
use super::spelling::starts_with;
use super::walker::{Walk, Walker};
use crate::image::Image;
use crate::image::look_ahead::{LookAhead, SuffixEdge};
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::trie::{Mark, Node};
use crate::prefetch::prefetch;
use crate::source::formation::BOUND_MARK;

/// A way through the suffix trie, from a word's end back to its `start`.
#[derive(Clone, Copy, Default)]
struct SuffixWalk {
    node: Mark,
    at: u32,
    start: u32,
}

/// A posting of a key that a walk has reached.
#[derive(Clone, Copy, Default)]
struct Stem {
    posting: u32,
    key: u32,
}

/// A key that the look-ahead lets go on, with the first of its postings not yet tried.
#[derive(Clone, Copy, Default)]
struct LiveKey {
    next: LookAhead,
    stem: Stem,
}

/// The suffix edges of the spellings that were scanned last.
#[derive(Default)]
pub(super) struct Suffixes {
    /// For each position from `start` on, the suffix that reaches from it to the word's end.
    edges: Vec<SuffixEdge>,
    start: u32,
}

impl Suffixes {
    #[inline(always)]
    pub(super) fn edge(&self, at: u32, word_end: u32) -> SuffixEdge {
        debug_assert!(self.start <= at && at <= word_end);
        let edge = self.edges[(at - self.start) as usize];
        select_unpredictable(at == word_end, SuffixEdge::EMPTY, edge)
    }

    /// What follows a position of the padded text.
    #[inline(always)]
    pub(super) fn look_ahead(&self, text: &[u8], at: u32, word_end: u32) -> LookAhead {
        let mut first = [0; 4];
        first.copy_from_slice(&text[at as usize..at as usize + 4]);
        LookAhead::link(first, (word_end - at) as usize)
            | LookAhead::suffix(self.edge(at, word_end))
    }
}

/// Each of its methods works on the chart's openings from `first` on.
#[derive(Default)]
pub(super) struct Scanner {
    suffixes: Suffixes,
    /// The openings that may start with a prefix.
    prefixed: Sieve<u32>,
    suffix_walks: Sieve<SuffixWalk>,
    walker: Walker,
    live_keys: Sieve<LiveKey>,
    stems: Sieve<Stem>,
}

impl Scanner {
    pub(super) fn suffixes(&self) -> &Suffixes {
        &self.suffixes
    }

    pub(super) fn scan_suffixes(&mut self, chart: &Chart, image: &Image, first: usize) {
        let trie = &*image.sections.suffix_trie;
        let text = chart.text.bytes();
        let openings = &chart.openings[first..];
        let start = openings.iter().map(|opening| opening.word.start).min();
        let start = start.unwrap_or(0);
        let end = openings.iter().map(Opening::end).max().unwrap_or(0);
        self.suffixes.start = start;
        let edges = &mut self.suffixes.edges;
        edges.clear();
        edges.resize((end - start) as usize + 1, SuffixEdge::NONE);
        let root = Node::root(trie).mark();
        self.suffix_walks
            .sift(openings.iter().enumerate().map(|(at, opening)| {
                let walk = SuffixWalk {
                    node: root,
                    at: opening.end(),
                    start: opening.word.start,
                };
                // The heads of one compound follow one another, and share their suffixes.
                let is_repeated = at > 0 && openings[at - 1].word == opening.word;
                (walk, (opening.word.length > 0) & !is_repeated)
            }));
        self.suffix_walks.exhaust(|mut walk| {
            walk.at -= 1;
            let byte = text[walk.at as usize];
            let suffix = SuffixEdge::below_root(walk.node.place_of_child(byte) as u32);
            walk.node = walk.node.step(trie, byte);
            edges[(walk.at - start) as usize] =
                select_unpredictable(walk.node.has_value(), suffix, SuffixEdge::NONE);
            let next_byte = text[walk.at.saturating_sub(1) as usize];
            prefetch(trie, walk.node.place_of_child(next_byte));
            (walk, walk.node.is_found() & (walk.at > walk.start))
        });
    }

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

    /// Moves the dot of each opening over each stem that the look-ahead allows.
    pub(super) fn scan_stems(&mut self, chart: &mut Chart, image: &Image, first: usize) {
        self.find_keys(chart, image, first);
        self.filter_postings(chart, image);
        let openings = &chart.openings[..];
        let postings = &*image.sections.postings;
        let keys = self.walker.keys();
        chart.edges.extend(self.stems.kept().iter().map(|stem| {
            let key = &keys[stem.key as usize];
            let posting = &postings[stem.posting as usize];
            let opening = &openings[key.walk() as usize];
            prefetch(&image.sections.classes, posting.class as usize);
            let length = key.depth().saturating_sub(posting.look_ahead.into());
            Edge {
                opening: key.walk(),
                previous: NO_EDGE,
                step: Step::Stem,
                class: posting.class,
                // Only a damaged image can put the end outside the word.
                end: (opening.stem_start + length).min(opening.end()),
                score: opening.score + i32::from(posting.frequency) * SCORE_PER_CLASS,
            }
        }));
    }

    fn find_keys(&mut self, chart: &Chart, image: &Image, first: usize) {
        let trie = &*image.sections.stem_trie;
        let root = Node::root(trie).mark();
        let bound_root = root.step(trie, BOUND_MARK);
        let openings = chart.openings[first..].iter().enumerate();
        let walks = openings.map(|(at, opening)| {
            let root = select_unpredictable(opening.is_bound, bound_root, root);
            Walk::new((first + at) as u32, root, opening.stem_start, opening.end())
        });
        self.walker.run(trie, chart.text.padded(), walks);
        for key in self.walker.keys() {
            prefetch(trie, key.node.place_of_value());
        }
        for key in self.walker.keys() {
            prefetch(&image.sections.postings, key.node.value(trie) as usize);
        }
    }

    /// Keeps the keys of which any posting may go on, and then those postings.
    #[inline(never)]
    fn filter_postings(&mut self, chart: &Chart, image: &Image) {
        let trie = &*image.sections.stem_trie;
        let postings = &*image.sections.postings;
        let follows = &*image.sections.follows;
        let text = chart.text.padded();
        let suffixes = &self.suffixes;
        let openings = &chart.openings[..];
        let keys = self.walker.keys().iter().enumerate();
        self.live_keys.sift(keys.map(|(number, key)| {
            let heading = key.node.value(trie);
            let opening = &openings[key.walk() as usize];
            let key_end = (opening.stem_start + key.depth()).min(opening.end());
            let next = suffixes.look_ahead(text, key_end, opening.end());
            let stem = Stem {
                posting: heading + 1,
                key: number as u32,
            };
            let heading = postings.get(heading as usize);
            let is_live = heading.is_some_and(|heading| heading.as_heading().meets(next));
            (LiveKey { next, stem }, is_live)
        }));
        self.stems.clear();
        self.live_keys.exhaust_into(&mut self.stems, |mut key| {
            let stem = key.stem;
            key.stem.posting += 1;
            if let Some(posting) = postings.get(stem.posting as usize)
                && let Some(&follows) = follows.get(posting.class as usize)
            {
                let fits = posting.next(follows).meets(key.next);
                ((key, posting.is_last == 0), [(stem, fits)])
            } else {
                ((key, false), [(stem, false)])
            }
        });
    }
}
