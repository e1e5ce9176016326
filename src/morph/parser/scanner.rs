//! Finds the chart's pre-terminals: suffixes, prefixes and stems.
//!
//! One walk from a word's end finds all of its suffixes, and one from each opening its stems. All
//! the chart's walks go side by side. Each pass asks for the memory that the next one will read.

use std::hint::select_unpredictable;

use super::chart::{Chart, Edge, NO_EDGE, Opening, Step};
use super::sieve::Sieve;
use super::walker::{Walk, Walker};
use crate::encoding::starts_with;
use crate::image::Image;
use crate::image::look_ahead::{LookAhead, SuffixEdge};
use crate::image::records::Span;
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::trie::{Mark, Node};
use crate::prefetch::prefetch;
use crate::source::formation::BOUND_MARK;

/// A way through the suffix trie, from a word's end back to its `start`.
#[derive(Clone, Copy, Default)]
struct SuffixWalk {
    /// The unit of the trie that the byte at `at` leads to, if it leads anywhere.
    unit: u32,
    at: u32,
    start: u32,
}

/// A posting of a key that a walk has reached.
#[derive(Clone, Copy, Default)]
struct Stem {
    posting: u32,
    opening: u32,
    /// Where the key ends. It is past the word if the key takes in the word's end.
    key_end: u32,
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
    /// For each of the walker's keys, where its postings start.
    headings: Vec<u32>,
    live_keys: Sieve<LiveKey>,
    stems: Sieve<Stem>,
}

impl Scanner {
    pub(super) fn suffixes(&self) -> &Suffixes {
        &self.suffixes
    }

    pub(super) fn scan_suffixes(&mut self, chart: &Chart, image: &Image, first: usize) {
        let trie = &*image.sections.suffix_trie;
        let text = chart.text.padded();
        let openings = &chart.openings[first..];
        let start = openings.iter().map(|opening| opening.word.start).min();
        let start = start.unwrap_or(0);
        let end = openings.iter().map(Opening::end).max().unwrap_or(0);
        self.suffixes.start = start;
        let edges = &mut self.suffixes.edges;
        edges.clear();
        edges.resize((end - start) as usize + 1, SuffixEdge::NONE);
        let text = &text[start as usize..][..edges.len()];
        let root = Node::root(trie).mark();
        let mut previous = Span::default();
        self.suffix_walks.sift(openings.iter().map(|opening| {
            let at = (opening.end() - start).saturating_sub(1);
            let walk = SuffixWalk {
                unit: root.place_of_child(text[at as usize]) as u32,
                at,
                start: opening.word.start - start,
            };
            // The heads of one compound follow one another, and share their suffixes.
            let is_new = std::mem::replace(&mut previous, opening.word) != opening.word;
            let can_start = (opening.word.length > 0) & ((walk.unit as usize) < trie.len());
            (walk, is_new & can_start)
        }));
        walk_suffixes(trie, text, &mut self.suffix_walks, edges);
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
        self.filter_postings(chart, image, first);
        let openings = &chart.openings[..];
        let postings = &*image.sections.postings;
        let classes = &*image.sections.classes;
        chart.edges.extend(self.stems.kept().iter().map(|stem| {
            let posting = &postings[stem.posting as usize];
            let opening = &openings[stem.opening as usize];
            prefetch(classes, posting.class as usize);
            let end = stem.key_end.saturating_sub(posting.look_ahead.into());
            Edge {
                opening: stem.opening,
                previous: NO_EDGE,
                step: Step::Stem,
                class: posting.class,
                // Only a damaged image can put the end outside the word.
                end: end.max(opening.stem_start).min(opening.end()),
                score: opening.score + i32::from(posting.frequency) * SCORE_PER_CLASS,
            }
        }));
    }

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
        self.headings.clear();
        self.headings.extend(self.walker.keys().map(|key| {
            let heading = key.node.value(trie);
            prefetch(postings, heading as usize);
            heading
        }));
    }

    /// Keeps the keys of which any posting may go on, and then those postings.
    #[inline(never)]
    fn filter_postings(&mut self, chart: &Chart, image: &Image, first: usize) {
        let postings = &*image.sections.postings;
        let follows = &*image.sections.follows;
        let text = chart.text.padded();
        let suffixes = &self.suffixes;
        let openings = &chart.openings[first..];
        let keys = self.walker.keys().zip(&self.headings);
        self.live_keys.sift(keys.map(|(key, &heading)| {
            let opening = &openings[key.walk as usize];
            let stem = Stem {
                posting: heading + 1,
                opening: first as u32 + key.walk,
                key_end: opening.stem_start + key.depth,
            };
            let next = suffixes.look_ahead(text, stem.key_end.min(opening.end()), opening.end());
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

/// Notes each suffix at the place where it starts. The trie is small, so nothing is prefetched.
#[inline(never)]
fn walk_suffixes(
    trie: &[u32],
    text: &[u8],
    walks: &mut Sieve<SuffixWalk>,
    edges: &mut [SuffixEdge],
) {
    let text = &text[..edges.len()];
    walks.exhaust(|walk| {
        let at = walk.at as usize;
        let node = Mark::entered(trie[walk.unit as usize], text[at]);
        let suffix = SuffixEdge::below_root(walk.unit);
        edges[at] = select_unpredictable(node.has_value(), suffix, SuffixEdge::NONE);
        let before = at.saturating_sub(1);
        let unit = node.place_of_child(text[before]);
        let next = SuffixWalk {
            unit: unit as u32,
            at: before as u32,
            ..walk
        };
        (next, (unit < trie.len()) & (walk.at > walk.start))
    });
}
