//! The best guesses for each ending of a word, which the compiler has worked out.

use std::hint::select_unpredictable;

use super::{SHORTEST_STEM, may_be_letter};
use crate::image::Image;
use crate::image::records::{Guess, Span, analogy_key_start};
use crate::image::scores::MOST_GUESSES;
use crate::image::trie::Node;
use crate::morph::parser::{Edge, NO_EDGE, Opening, Parser, Step};

/// The guesses for the longest ending of a word that has any, the best first.
pub(super) fn look_up<'i>(image: &'i Image, word: &str) -> &'i [Guess] {
    let shape = analogy_key_start(word.starts_with(char::is_uppercase));
    let Some(mut node) = Node::root(&image.sections.guess_trie).child(shape) else {
        return &[];
    };
    // What is left of the word must be enough for a stem.
    let first_in_ending = word.char_indices().nth(SHORTEST_STEM);
    let start = first_in_ending.map_or(word.len(), |(at, _)| at);
    let mut longest = node;
    for &byte in word.as_bytes()[start..].iter().rev() {
        let Some(child) = node.child(byte) else { break };
        node = child;
        longest = select_unpredictable(node.has_value(), node, longest);
    }
    let all = &*image.sections.guesses;
    let rest = longest.value().and_then(|start| all.get(start as usize..));
    let rest = rest.unwrap_or_default();
    let mut candidates = rest.iter().take(MOST_GUESSES);
    let last = candidates.position(|guess| guess.is_last != 0);
    &rest[..last.map_or(0, |last| last + 1)]
}

/// Enters an open stem for each guess, after as many prefixes as its suffix allows.
pub(super) fn complete(parser: &mut Parser, image: &Image, word: Span, guesses: &[Guess]) {
    let openings = parser.open_with_prefixes(image, Opening::at_start(word, 0));
    // Guesses come after the readings that the word has already.
    let highest = parser.readings.last().map_or(0, |last| last.score.min(0));
    let chart = &mut parser.chart;
    for guess in guesses {
        let Some(group) = image.group(&image.class(guess.class), guess.suffix) else {
            continue;
        };
        let end = word.range().end.saturating_sub(guess.suffix_length.into());
        let is_possible = |&number: &u32| {
            let opening = &chart.openings[number as usize];
            let stem = chart.text.bytes().get(opening.stem_start as usize..end);
            let stem = stem.unwrap_or_default();
            group.takes(opening.prefixes)
                && stem.len() >= SHORTEST_STEM
                && stem.last().copied().is_some_and(may_be_letter)
        };
        let possible = openings.clone().filter(is_possible);
        let stem_start = |&number: &u32| chart.openings[number as usize].stem_start;
        if let Some(opening) = possible.max_by_key(stem_start) {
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
