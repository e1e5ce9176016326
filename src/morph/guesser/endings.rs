//! The best guesses for each ending of a word, which the compiler has worked out.

use std::hint::select_unpredictable;

use super::{SHORTEST_STEM, may_be_letter};
use crate::image::Image;
use crate::image::records::{Guess, Span, analogy_key_start};
use crate::image::scores::MOST_GUESSES;
use crate::image::trie::{Mark, Node};
use crate::morph::parser::{Case, Chart, Edge, NO_EDGE, Opening, Parser, Step};
use crate::prefetch::prefetch;

/// A way through the trie of endings, from a word's end back to `start`.
#[derive(Clone, Copy, Default)]
pub(super) struct EndingWalk {
    node: Mark,
    /// The node of the longest ending so far that has guesses.
    pub(super) longest: Mark,
    at: u32,
    start: u32,
}

impl EndingWalk {
    #[inline]
    pub(super) fn new(image: &Image, chart: &Chart, word: Span) -> Self {
        let text = chart.text.get(word);
        let shape = analogy_key_start(Case::of(text) != Case::Lower);
        let root = Node::root(&image.sections.guess_trie).child(shape);
        let root = root.map(Node::mark);
        // What is left of the word must be enough for a stem.
        let first_in_ending = text
            .char_indices()
            .nth(SHORTEST_STEM)
            .filter(|_| root.is_some());
        Self {
            node: root.unwrap_or_default(),
            longest: root.unwrap_or_default(),
            at: word.start + word.length,
            start: word.start + first_in_ending.map_or(word.length, |(at, _)| at as u32),
        }
    }

    #[inline(always)]
    pub(super) fn goes_on(&self) -> bool {
        self.node.is_found() & (self.at > self.start)
    }

    #[inline(always)]
    pub(super) fn step(&mut self, trie: &[u32], text: &[u8]) {
        debug_assert!(self.goes_on());
        self.at -= 1;
        self.node = self.node.step(trie, text[self.at as usize]);
        self.longest = select_unpredictable(self.node.has_value(), self.node, self.longest);
        let next_byte = text[self.at.saturating_sub(1) as usize];
        prefetch(trie, self.node.place_of_child(next_byte));
    }
}

/// The guesses for the longest ending of a word that has any, the best first.
pub(super) fn look_up<'i>(image: &'i Image, chart: &Chart, word: Span) -> &'i [Guess] {
    let mut walk = EndingWalk::new(image, chart, word);
    while walk.goes_on() {
        walk.step(&image.sections.guess_trie, chart.text.bytes());
    }
    guesses_at(image, walk.longest)
}

#[inline]
pub(super) fn guesses_at(image: &Image, ending: Mark) -> &[Guess] {
    let start = ending.value(&image.sections.guess_trie) as usize;
    let rest = image
        .sections
        .guesses
        .get(start..)
        .filter(|_| ending.has_value());
    let rest = rest.unwrap_or_default();
    let mut candidates = rest.iter().take(MOST_GUESSES);
    let last = candidates.position(|guess| guess.is_last != 0);
    &rest[..last.map_or(0, |last| last + 1)]
}

/// Enters an open stem for each guess, after as many prefixes as its suffix allows.
pub(super) fn complete(parser: &mut Parser, image: &Image, whole: Opening, guesses: &[Guess]) {
    let openings = parser.open_with_prefixes(image, whole);
    // Guesses come after the readings that the word has already.
    let highest = parser.readings.last().map_or(0, |last| last.score.min(0));
    let chart = &mut parser.chart;
    for guess in guesses {
        prefetch(&image.sections.classes, guess.class as usize);
        let group = image.numbered_group(guess.group);
        let end = whole
            .word
            .range()
            .end
            .saturating_sub(guess.suffix_length.into());
        let mut latest = None;
        for number in openings.clone() {
            let opening = &chart.openings[number as usize];
            let stem = chart.text.bytes().get(opening.stem_start as usize..end);
            let stem = stem.unwrap_or_default();
            if group.takes(opening.prefixes)
                && stem.len() >= SHORTEST_STEM
                && stem.last().copied().is_some_and(may_be_letter)
            {
                latest = latest.max(Some((opening.stem_start, number)));
            }
        }
        if let Some((_, opening)) = latest {
            let score = highest - i32::from(guess.cost);
            let edge = Edge {
                opening,
                previous: NO_EDGE,
                step: Step::OpenStem,
                class: guess.class,
                end: end as u32,
                score,
            };
            chart.complete(edge, group, score);
        }
    }
}
