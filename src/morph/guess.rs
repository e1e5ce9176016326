//! Readings for unknown words: a known word behind an unknown first part, or an open stem.
//!
//! An open stem joins the classes of the known stems that end as it does. Its score is the
//! logarithm of their number, and each letter that they explain makes it likelier, because the
//! other letters have to be put down to chance.

use std::hint::select_unpredictable;

use super::Origin;
use super::chart::{Arc, Completion, NO_EDGE, Opening, Step};
use super::spelling::Case;
use super::worker::{Hit, Work};
use crate::data::Data;
use crate::image::records::{Favourite, Span, analogy_key_start};
use crate::image::scores::{MOST_GUESSES, SCORE_PER_CLASS};
use crate::image::trie::Node;

/// Bytes by which a word's end must match better in small letters, with a longer suffix, to be
/// taken so: an unknown capitalized word is more often a name than the start of a sentence.
const LOWERCASED_LEAD: usize = 2;
pub(super) const SHORTEST_STEM: usize = 2;
/// Letters of the known word after a productive prefix; shorter ones turn up by chance.
const SHORTEST_BASE: usize = 4;
/// Bytes. Longer tokens are junk, and get no guess.
const LONGEST_GUESSED: usize = 100;

pub(super) fn is_guessable(word: Span) -> bool {
    word.length as usize <= LONGEST_GUESSED
}

pub(super) fn starts_letter(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}

pub(super) fn letters(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| starts_letter(byte)).count()
}

pub(super) fn may_be_letter(byte: u8) -> bool {
    !byte.is_ascii() || byte.is_ascii_alphabetic()
}

impl Work {
    pub(super) fn guess(&mut self, data: &Data, word: Span, case: Case) {
        if !is_guessable(word) {
            return;
        }
        if !self.hits.is_empty() {
            return self.guess_name(data, word);
        }
        // An acronym or an address is no inflected word.
        let is_plain = self.chart.slice(word).bytes().all(may_be_letter);
        if (case == Case::Upper || (case == Case::Lower && !is_plain))
            && self.add_tokens(data, word, true)
        {
            return;
        }
        let lowercased = if case == Case::Lower {
            word
        } else {
            self.chart.lowercased(word)
        };
        self.parse_compounds(data, lowercased);
        if case != Case::Lower && !is_plain {
            self.parse_compounds(data, word);
        }
        self.read_off(data, data.image().traits.guesser.compounds.as_ref());
        self.keep_first_lemmas();
        if case == Case::Lower && !self.hits.is_empty() {
            return;
        }
        let spelling = if case == Case::Upper {
            self.chart.capitalized(word)
        } else {
            word
        };
        let (favourites, matched) = self.favourites(data, spelling);
        self.complete_favourites(data, spelling, favourites, 0);
        if case != Case::Lower && self.hits.is_empty() {
            let (as_common, in_small_letters) = self.favourites(data, lowercased);
            let suffix_length = |best: &[Favourite]| best.first().map(|first| first.suffix_length);
            let leads = in_small_letters >= matched + LOWERCASED_LEAD
                && suffix_length(as_common) > suffix_length(favourites);
            let best = &as_common[..as_common.len().min(1)];
            self.complete_favourites(data, lowercased, best, if leads { 1 } else { -1 });
        }
        self.read_off(data, None);
        if case == Case::Capitalized {
            self.add_tokens(data, word, true);
        }
    }

    fn keep_first_lemmas(&mut self) {
        let lemmas = self.hits.chunk_by(|a, b| a.lemma == b.lemma);
        self.hits
            .truncate(lemmas.take(MOST_GUESSES).map(<[_]>::len).sum());
    }

    /// A capitalized word that is known only as a common noun may be a name as well.
    fn guess_name(&mut self, data: &Data, word: Span) {
        let image = data.image();
        let Some(names) = &image.traits.guesser.names else {
            return;
        };
        let is_common = |hit: &Hit| hit.form != word && hit.origin != Origin::Guess;
        if !self.hits.iter().all(is_common) || !names.matches(self.hits[0].tag) {
            return;
        }
        let is_name =
            |favourite: &&Favourite| names.matches(image.lemma_tag(image.class(favourite.class)));
        let best = self.favourites(data, word).0.iter().find(is_name);
        self.complete_favourites(
            data,
            word,
            best.map(std::slice::from_ref).unwrap_or_default(),
            0,
        );
        self.read_off(data, Some(names));
    }

    /// The best analogies for the word's end, and how many bytes of it they rest on.
    fn favourites<'d>(&self, data: &'d Data, word: Span) -> (&'d [Favourite], usize) {
        let (sections, word) = (&data.image().sections, self.chart.slice(word));
        let shape = analogy_key_start(word.starts_with(char::is_uppercase));
        let Some(mut node) = Node::root(&sections.favourite_trie).child(shape) else {
            return (&[], 0);
        };
        let (mut longest, mut matched) = (node, 0);
        // What is left of the word must be enough for a stem.
        let stem_start = word
            .char_indices()
            .nth(SHORTEST_STEM)
            .map_or(word.len(), |(at, _)| at);
        for (length, &byte) in word.as_bytes()[stem_start..].iter().rev().enumerate() {
            let Some(child) = node.child(byte) else { break };
            node = child;
            (longest, matched) =
                select_unpredictable(node.has_value(), (node, length + 1), (longest, matched));
        }
        let rest = longest
            .value()
            .and_then(|start| sections.favourites.get(start as usize..))
            .unwrap_or_default();
        let count = rest
            .iter()
            .take(MOST_GUESSES)
            .position(|favourite| favourite.is_last != 0)
            .map_or(0, |last| last + 1);
        (&rest[..count], matched)
    }

    /// Enters an open stem for each favourite, after as many prefixes as its suffix allows.
    fn complete_favourites(
        &mut self,
        data: &Data,
        word: Span,
        favourites: &[Favourite],
        score: i32,
    ) {
        let image = data.image();
        let openings = self.chart.open(image, Opening::at_start(word, score));
        for favourite in favourites {
            let Some(group) = image.group(&image.class(favourite.class), favourite.suffix) else {
                continue;
            };
            let end = word
                .range()
                .end
                .saturating_sub(favourite.suffix_length.into());
            let is_possible = |&number: &u32| {
                let opening = &self.chart.openings[number as usize];
                let stem = self
                    .chart
                    .text
                    .as_bytes()
                    .get(opening.stem_start as usize..end)
                    .unwrap_or_default();
                u16::from(opening.prefixes) & !group.prefixes == 0
                    && stem.len() >= SHORTEST_STEM
                    && stem.last().copied().is_some_and(may_be_letter)
            };
            let possible = openings.clone().filter(is_possible);
            let Some(opening) =
                possible.max_by_key(|&number| self.chart.openings[number as usize].stem_start)
            else {
                continue;
            };
            self.chart.completions.push(Completion {
                arc: self.chart.arcs.len() as u32,
                group,
                score,
            });
            self.chart.arcs.push(Arc {
                opening,
                previous: NO_EDGE,
                step: Step::OpenStem,
                class: favourite.class,
                end: end as u32,
                score,
            });
        }
    }

    /// Parses what follows each productive prefix or first part of a compound.
    pub(super) fn parse_compounds(&mut self, data: &Data, word: Span) {
        let after = |head: usize| {
            let head_end = word.start + head as u32;
            // The longer the known word, the less likely it is there by chance.
            Opening {
                head_end,
                stem_start: head_end,
                ..Opening::at_start(word, -(head as i32) * SCORE_PER_CLASS)
            }
        };
        let mut node = Node::root(&data.image().sections.productive_trie);
        for head in 1..word.length as usize {
            let bytes = &self.chart.text.as_bytes()[word.range()];
            let Some(child) = node.child(bytes[head - 1]) else {
                break;
            };
            node = child;
            if node.has_value() && letters(&bytes[head..]) >= SHORTEST_BASE {
                self.parse_from(data, after(head));
            }
        }
        if self.chart.slice(word).bytes().all(may_be_letter) {
            return;
        }
        for pattern in &data.first_parts {
            if let Some(head) = pattern
                .find(self.chart.slice(word))
                .filter(|&head| head > 0 && head < word.length as usize)
            {
                self.parse_from(data, after(head));
            }
        }
    }
}
