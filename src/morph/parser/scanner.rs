//! Finds the chart's pre-terminals: suffixes, prefixes and stems.
//!
//! One walk from a word's end finds all of its suffixes. The stem trie is too large for the
//! processor's cache, so all the spellings in the chart go through it side by side, a few bytes of
//! each in turn.

use std::hint::select_unpredictable;

use super::chart::{Chart, Edge, NO_EDGE, Opening, Step};
use super::sieve::Sieve;
use super::spelling::starts_with;
use crate::image::Image;
use crate::image::look_ahead::{LookAhead, SuffixEdge};
use crate::image::records::Span;
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::trie::{Mark, Node, WORD_END};
use crate::source::formation::BOUND_MARK;

/// A walk takes this many bytes in its turn.
const STRIDE: usize = 2;

/// A way through the stem trie, along the text from `at` to `limit`.
#[derive(Clone, Copy, Default)]
struct Walk {
    node: Mark,
    at: u32,
    limit: u32,
    opening: u32,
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
    walks: Sieve<Walk>,
    /// The walks as they were at each key of the trie that they passed.
    keys: Sieve<Walk>,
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
        let mut last_word = Span::default();
        for opening in openings {
            // The heads of one compound follow one another, and share their suffixes.
            if std::mem::replace(&mut last_word, opening.word) == opening.word {
                continue;
            }
            let word = &text[opening.word.range()];
            let edges = &mut edges[(opening.word.start - start) as usize..][..word.len()];
            let mut node = Node::root(trie);
            for (edge, &byte) in edges.iter_mut().zip(word).rev() {
                let Some(child) = node.child(byte) else { break };
                node = child;
                let suffix = SuffixEdge::below_root(node.id());
                *edge = select_unpredictable(node.has_value(), suffix, SuffixEdge::NONE);
            }
        }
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
        let keys = self.keys.kept();
        chart.edges.extend(self.stems.kept().iter().map(|stem| {
            let key = &keys[stem.key as usize];
            let posting = &postings[stem.posting as usize];
            let opening = &openings[key.opening as usize];
            let end = key.at.saturating_sub(posting.look_ahead.into());
            Edge {
                opening: key.opening,
                previous: NO_EDGE,
                step: Step::Stem,
                class: posting.class,
                // Only a damaged image can put the end outside the word.
                end: end.max(opening.stem_start).min(key.limit),
                score: opening.score + i32::from(posting.frequency) * SCORE_PER_CLASS,
            }
        }));
    }

    #[inline(never)]
    fn find_keys(&mut self, chart: &Chart, image: &Image, first: usize) {
        let trie = &*image.sections.stem_trie;
        let text = chart.text.padded();
        let root = Node::root(trie).mark();
        let bound_root = root.step(trie, BOUND_MARK);
        let openings = chart.openings[first..].iter().enumerate();
        self.walks.sift(openings.map(|(at, opening)| {
            let walk = Walk {
                node: select_unpredictable(opening.is_bound, bound_root, root),
                at: opening.stem_start,
                limit: opening.end(),
                opening: (first + at) as u32,
            };
            (walk, true)
        }));
        self.keys.clear();
        self.walks.exhaust_into(&mut self.keys, |mut walk| {
            let at = walk.at as usize;
            let bytes: [u8; STRIDE] = std::array::from_fn(|step| {
                let is_in_word = at + step < walk.limit as usize;
                select_unpredictable(is_in_word, text[at..at + STRIDE][step], WORD_END)
            });
            let keys = bytes.map(|byte| {
                walk.node = walk.node.step(trie, byte);
                walk.at += 1;
                (walk, walk.node.has_value())
            });
            let goes_on = walk.node.is_found() & (walk.at <= walk.limit);
            ((walk, goes_on), keys)
        });
    }

    /// Keeps the keys of which any posting may go on, and then those postings.
    #[inline(never)]
    fn filter_postings(&mut self, chart: &Chart, image: &Image) {
        let trie = &*image.sections.stem_trie;
        let postings = &*image.sections.postings;
        let follows = &*image.sections.follows;
        let text = chart.text.padded();
        let suffixes = &self.suffixes;
        let keys = self.keys.kept().iter().enumerate();
        self.live_keys.sift(keys.map(|(number, key)| {
            let heading = key.node.value(trie);
            let next = suffixes.look_ahead(text, key.at.min(key.limit), key.limit);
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
