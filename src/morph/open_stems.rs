//! The search of all analogies, for when the guesser's favourites will not do: generation wants a
//! lemma with a certain cell, and the workbench wants the runners-up.

use super::chart::{Arc, Completion, NO_EDGE, Opening, Step};
use super::guess::{SHORTEST_STEM, letters, may_be_letter, starts_letter};
use super::worker::Work;
use crate::data::Data;
use crate::image::look_ahead::SuffixEdge;
use crate::image::records::{ANALOGY_LETTERS, Analogy, Class, Span, analogy_key_start};
use crate::image::scores::{SCORE_PER_CLASS, SCORE_PER_LETTER};
use crate::image::trie::Node;

/// Room for the ends of a stem that have analogies.
const ENDS: usize = (ANALOGY_LETTERS + 2).next_power_of_two();

/// An open stem that may become an edge.
#[derive(Clone, Copy)]
pub(super) struct Hunch {
    arc: Arc,
    completion: Completion,
}

/// The known stems that share some last letters with the word before one of its suffix edges.
#[derive(Clone, Copy)]
pub(super) struct Lead {
    /// Of their analogies.
    start: u32,
    /// The score for the letters that they and the suffix explain.
    explained: i32,
    /// With the commonest of the analogies.
    most: i32,
    /// The suffix's bytes.
    length: u8,
    stem_letters: u8,
    shared: u8,
}

/// What a caller may want to know before it accepts an open stem.
pub(super) struct Proposal<'p> {
    pub(super) class: Class,

    pub(super) prefixes: u8,
    pub(super) suffix: &'p [u8],
}

impl Work {
    /// Finds the best open stem, before any suffix edge, that the caller accepts.
    pub(super) fn find_hunches(
        &mut self,
        data: &Data,
        word: Span,
        accept: impl Fn(&Proposal<'_>) -> bool,
    ) {
        self.try_open_stems(data, word, 0, accept);
    }

    /// Keeps at least those within `margin` of the best.
    fn try_open_stems(
        &mut self,
        data: &Data,
        word: Span,
        margin: i32,
        accept: impl Fn(&Proposal<'_>) -> bool,
    ) {
        let image = data.image();
        let trie = &*image.sections.analogy_trie;
        let is_capitalized = self.chart.slice(word).starts_with(char::is_uppercase);
        let Some(root) = Node::root(trie).child(analogy_key_start(is_capitalized)) else {
            return;
        };
        let openings = self.chart.open(image, Opening::at_start(word, 0));
        self.chart.scan_suffixes(image, openings.start as usize);
        let (chart, text) = (&self.chart, &self.chart.text.as_bytes()[word.range()]);
        let word_end = word.start + word.length;
        let suffix_edge = |length: usize| chart.suffixes.edge(word_end - length as u32, word_end);

        self.leads.clear();
        let (all_letters, mut suffix_letters) = (letters(text), 0);
        for length in 0..=text.len() {
            let (stem, rest) = text.split_at(text.len() - length);
            suffix_letters += rest
                .first()
                .map_or(0, |&byte| usize::from(starts_letter(byte)));
            if suffix_edge(length) == SuffixEdge::NONE
                || !stem.last().copied().is_some_and(may_be_letter)
            {
                continue;
            }
            // The ends of the stem that have analogies, noted without a branch for each.
            let (mut ends, mut found) = ([(root.mark(), 0); ENDS], usize::from(root.has_value()));
            let (mut node, mut shared) = (root, 0);
            for &byte in stem.iter().rev() {
                let Some(child) = node.child(byte) else { break };
                (node, shared) = (child, shared + usize::from(starts_letter(byte)));
                ends[found % ENDS] = (node.mark(), shared);
                found += usize::from(node.has_value());
            }
            self.leads
                .extend(ends[..found % ENDS].iter().map(|&(mark, shared)| {
                    let (start, explained) = (
                        mark.value(trie),
                        (suffix_letters + shared) as i32 * SCORE_PER_LETTER,
                    );
                    let most = explained
                        + image
                            .analogies_from(start)
                            .first()
                            .map_or(0, |first| i32::from(first.weight));
                    Lead {
                        start,
                        explained,
                        most,
                        length: length as u8,
                        stem_letters: (all_letters - suffix_letters) as u8,
                        shared: shared as u8,
                    }
                }));
        }

        let mut best = self
            .hunches
            .iter()
            .map(|hunch| hunch.completion.score)
            .max()
            .unwrap_or(i32::MIN + margin);
        for number in openings.rev() {
            let opening = chart.openings[number as usize];
            let prefix_letters = letters(&text[..(opening.stem_start - word.start) as usize]);
            let bonus = opening.score + prefix_letters as i32 * SCORE_PER_LETTER;
            let first_hunch = self.hunches.len();
            // The longest suffix and the longest end first: they set a bar that spares the rest.
            for lead in self.leads.iter().rev() {
                let own_letters = usize::from(lead.stem_letters).saturating_sub(prefix_letters);
                if bonus + lead.most < best - margin
                    || own_letters < SHORTEST_STEM.max(lead.shared.into())
                {
                    continue;
                }
                let stem_length = text.len() - usize::from(lead.length);
                let (suffix, end) = (
                    suffix_edge(lead.length.into()).node(),
                    word.start + stem_length as u32,
                );
                let suffix_bit = Analogy::suffix_bit(suffix);
                for analogy in image.analogies_from(lead.start) {
                    let score = bonus + lead.explained + i32::from(analogy.weight);
                    if score < best - margin {
                        break;
                    }
                    let is_known =
                        |hunch: &Hunch| hunch.arc.class == analogy.class && hunch.arc.end == end;
                    if analogy.suffixes & suffix_bit != 0
                        && !self.hunches[first_hunch..].iter().any(is_known)
                        && let class = image.class(analogy.class)
                        && let Some(group) = image.group(&class, suffix)
                        && u16::from(opening.prefixes) & !group.prefixes == 0
                        && accept(&Proposal {
                            class,
                            prefixes: opening.prefixes,
                            suffix: &text[stem_length..],
                        })
                    {
                        let completion = Completion {
                            arc: NO_EDGE,
                            group,
                            score: score - i32::from(group.cost) * SCORE_PER_CLASS,
                        };
                        let arc = Arc {
                            opening: number,
                            previous: NO_EDGE,
                            step: Step::OpenStem,
                            class: analogy.class,
                            end,
                            score,
                        };
                        best = best.max(completion.score);
                        self.hunches.push(Hunch { arc, completion });
                    }
                    if analogy.is_last != 0 {
                        break;
                    }
                }
            }
        }
    }

    /// Many more lemmas than analysis would guess for a form, the likeliest first.
    #[cfg(feature = "cli")]
    pub(super) fn conceivable_lemmas(&mut self, data: &Data, form: &str) -> Vec<String> {
        const WIDE_MARGIN: i32 = 12 * crate::image::scores::BIT;
        let word = self.chart.start(form);
        if super::guess::is_guessable(word) {
            self.try_open_stems(data, word, WIDE_MARGIN, |_| true);
        }
        self.hunches.sort_by_key(|hunch| -hunch.completion.score);
        let mut lemmas = Vec::new();
        for Hunch { arc, .. } in &self.hunches {
            let stem = self.chart.text.get(
                self.chart.openings[arc.opening as usize].stem_start as usize..arc.end as usize,
            );
            let lemma = [
                stem.unwrap_or_default(),
                data.image()
                    .text(data.image().class(arc.class).lemma_suffix),
            ]
            .concat();
            lemmas.extend((!lemmas.contains(&lemma)).then_some(lemma));
        }
        lemmas
    }

    pub(super) fn complete_best_hunch(&mut self) {
        if let Some(hunch) = self
            .hunches
            .iter()
            .min_by_key(|hunch| -hunch.completion.score)
        {
            self.chart.completions.push(Completion {
                arc: self.chart.arcs.len() as u32,
                ..hunch.completion
            });
            self.chart.arcs.push(hunch.arc);
        }
    }
}
