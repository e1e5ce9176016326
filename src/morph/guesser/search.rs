//! The search of all analogies, for when the best guesses for an ending will not do: generation
//! wants a lemma with a certain cell, and the workbench wants the runners-up.

use super::{SHORTEST_STEM, count_letters, is_guessable, may_be_letter, starts_letter};
use crate::image::Image;
use crate::image::records::{Class, Group, Span, analogy_key_start};
use crate::image::scores::{BIT, SCORE_PER_CLASS, SCORE_PER_LETTER};
use crate::image::suffixes::Fingerprint;
use crate::image::trie::Node;
use crate::morph::parser::{Edge, NO_EDGE, Opening, Parser, Step, Word};

/// A lemma is conceivable if it scores at most this much less than the best.
const WIDE_MARGIN: i32 = 12 * BIT;

/// What a caller may want to know before it accepts an open stem.
pub(crate) struct Proposal<'p> {
    pub(crate) class: Class,
    pub(crate) prefixes: u8,
    pub(crate) suffix: &'p [u8],
}

/// An accepted open stem, which may become an edge of the chart.
#[derive(Clone, Copy)]
struct Candidate {
    edge: Edge,
    group: Group,
    score: i32,
}

/// The last letters before one of the word's suffixes, where known stems end in them too.
#[derive(Clone, Copy)]
struct StemEnd {
    first_analogy: u32,
    /// The score for the letters that this end and the suffix explain.
    explained: i32,
    suffix: Fingerprint,
    suffix_bytes: usize,
    /// These are all the letters before the suffix.
    stem_letters: usize,
    shared_letters: usize,
}

#[derive(Default)]
pub(crate) struct AnalogySearch {
    stem_ends: Vec<StemEnd>,
    candidates: Vec<Candidate>,
}

impl AnalogySearch {
    /// Adds to the chart the best open stem, before any suffix, that the caller accepts.
    pub(crate) fn complete_best(
        &mut self,
        parser: &mut Parser,
        image: &Image,
        word: Word,
        accept: impl Fn(&Proposal<'_>) -> bool,
    ) {
        self.search(parser, image, word, 0, accept);
        if let Some(best) = self.candidates.iter().min_by_key(|found| -found.score) {
            parser.chart.complete(best.edge, best.group, best.score);
        }
    }

    /// Gives many more lemmas than analysis would guess for a form, the likeliest first.
    pub(crate) fn conceivable_lemmas(&mut self, image: &Image, form: &str) -> Vec<String> {
        let mut parser = Parser::default();
        let word = parser.start(form);
        self.search(&mut parser, image, word, WIDE_MARGIN, |_| true);
        self.candidates.sort_by_key(|found| -found.score);
        let chart = &parser.chart;
        let mut lemmas = Vec::new();
        for Candidate { edge, .. } in &self.candidates {
            let start = chart.openings[edge.opening as usize].stem_start;
            let suffix = image.text(image.class(edge.class).lemma_suffix);
            let lemma = [chart.text.between(start, edge.end), suffix].concat();
            if !lemmas.contains(&lemma) {
                lemmas.push(lemma);
            }
        }
        lemmas
    }

    /// Finds at least the candidates within `margin` of the best.
    fn search(
        &mut self,
        parser: &mut Parser,
        image: &Image,
        word: Word,
        margin: i32,
        accept: impl Fn(&Proposal<'_>) -> bool,
    ) {
        self.candidates.clear();
        if !is_guessable(word) {
            return;
        }
        let word = word.span;
        let openings = parser.open_with_prefixes(image, Opening::at_start(word, 0));
        self.find_stem_ends(parser, image, word);

        let text = &parser.chart.text.bytes()[word.range()];
        let mut least = i32::MIN;
        for number in openings.rev() {
            let opening = parser.chart.openings[number as usize];
            let prefix_letters = count_letters(&text[..(opening.stem_start - word.start) as usize]);
            let prefix_score = opening.score + prefix_letters as i32 * SCORE_PER_LETTER;
            let first_candidate = self.candidates.len();
            // The longest suffix and the longest end come first, and set a bar that spares the rest.
            for stem_end in self.stem_ends.iter().rev() {
                let own_letters = stem_end.stem_letters.saturating_sub(prefix_letters);
                if own_letters < SHORTEST_STEM.max(stem_end.shared_letters) {
                    continue;
                }
                let stem_bytes = text.len() - stem_end.suffix_bytes;
                let end = word.start + stem_bytes as u32;
                let suffix = stem_end.suffix;
                for analogy in image.analogies_from(stem_end.first_analogy) {
                    let score = prefix_score + stem_end.explained + i32::from(analogy.weight);
                    if score < least {
                        break;
                    }
                    let is_same = |other: &Candidate| {
                        other.edge.class == analogy.class && other.edge.end == end
                    };
                    if analogy.suffixes & suffix.bit() != 0
                        && !self.candidates[first_candidate..].iter().any(is_same)
                        && let Some(group) = image.group(analogy.class, suffix)
                        && group.takes(opening.prefixes)
                        && accept(&Proposal {
                            class: image.class(analogy.class),
                            prefixes: opening.prefixes,
                            suffix: &text[stem_bytes..],
                        })
                    {
                        let edge = Edge {
                            opening: number,
                            previous: NO_EDGE,
                            step: Step::OpenStem,
                            class: analogy.class,
                            end,
                            score,
                        };
                        let score = score - i32::from(group.cost) * SCORE_PER_CLASS;
                        least = least.max(score - margin);
                        self.candidates.push(Candidate { edge, group, score });
                    }
                    if analogy.is_last != 0 {
                        break;
                    }
                }
            }
        }
    }

    /// Lists them from the shortest suffix up, and before each suffix from the shortest end up.
    fn find_stem_ends(&mut self, parser: &Parser, image: &Image, word: Span) {
        self.stem_ends.clear();
        let text = parser.chart.text.get(word);
        let shape = analogy_key_start(text.starts_with(char::is_uppercase));
        let Some(root) = Node::root(&image.sections.analogy_trie).child(shape) else {
            return;
        };
        for suffix_bytes in 0..=text.len() {
            let (stem, suffix) = text.as_bytes().split_at(text.len() - suffix_bytes);
            let fingerprint = Fingerprint::of(suffix);
            if !image.has_suffix(fingerprint) || !stem.last().copied().is_some_and(may_be_letter) {
                continue;
            }
            let suffix_letters = count_letters(suffix);
            let stem_letters = count_letters(stem);
            let mut note = |node: Node<'_>, shared_letters: usize| {
                self.stem_ends
                    .extend(node.value().map(|first_analogy| StemEnd {
                        first_analogy,
                        explained: (suffix_letters + shared_letters) as i32 * SCORE_PER_LETTER,
                        suffix: fingerprint,
                        suffix_bytes,
                        stem_letters,
                        shared_letters,
                    }));
            };
            let mut node = root;
            let mut shared_letters = 0;
            note(node, shared_letters);
            for &byte in stem.iter().rev() {
                let Some(child) = node.child(byte) else { break };
                node = child;
                shared_letters += usize::from(starts_letter(byte));
                note(node, shared_letters);
            }
        }
    }
}
