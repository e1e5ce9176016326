//! Reads lemmas and tags off the chart's complete edges.

use std::ops::{Deref, DerefMut};

use super::chart::{Chart, Completion, NO_EDGE};
use crate::data::Data;
use crate::image::records::Span;
use crate::image::scores::SCORE_PER_CLASS;
use crate::morph::reading::{Origin, PooledFeatures, ReadingRef, Score};
use crate::tag::{Features, Tag, TagBytes, TagPattern};

/// A reading whose text and derivation lie in a chart.
#[derive(Clone, Copy)]
pub(crate) struct Found {
    pub(crate) tag: Tag,
    pub(crate) form: Span,
    pub(crate) lemma: Span,
    /// [`NO_EDGE`] for a token that a pattern describes.
    pub(crate) edge: u32,
    /// For such a token, this is the pattern's number.
    pub(crate) cell: u32,
    pub(crate) suffix_length: u32,
    pub(crate) score: i32,
    pub(crate) features: Features,
    pub(crate) prefixes: u8,
    pub(crate) origin: Origin,
}

impl Found {
    #[inline]
    pub(crate) fn resolve<'c>(&self, chart: &'c Chart) -> ReadingRef<'c> {
        ReadingRef {
            form: chart.text.get(self.form),
            lemma: chart.text.get(self.lemma),
            tag: self.tag,
            origin: self.origin,
            score: Score(self.score),
            features: PooledFeatures(self.features),
        }
    }
}

/// The readings of one word, or the forms of one lemma.
#[derive(Default)]
pub(crate) struct Readings(Vec<Found>);

impl Deref for Readings {
    type Target = Vec<Found>;

    #[inline]
    fn deref(&self) -> &Vec<Found> {
        &self.0
    }
}

impl DerefMut for Readings {
    #[inline]
    fn deref_mut(&mut self) -> &mut Vec<Found> {
        &mut self.0
    }
}

impl Readings {
    #[inline]
    pub(super) fn resolve<'r>(
        &'r self,
        chart: &'r Chart,
    ) -> impl ExactSizeIterator<Item = ReadingRef<'r>> + Clone {
        self.iter().map(|found| found.resolve(chart))
    }

    pub(crate) fn sort_by_score(&mut self) {
        self.sort_by_key(|found| -found.score);
    }

    /// Uses up the chart's completions, the likeliest first, keeping the tags that match `only`.
    pub(super) fn read_off(&mut self, chart: &mut Chart, data: &Data, only: Option<&TagPattern>) {
        chart.sort_completions(Chart::rank);
        for at in 0..chart.completions.len() {
            let parse = chart.completions[at];
            self.read_parse(chart, data, parse, only);
        }
        chart.completions.clear();
    }

    #[inline]
    fn read_parse(
        &mut self,
        chart: &mut Chart,
        data: &Data,
        parse: Completion,
        only: Option<&TagPattern>,
    ) {
        let opening = *chart.opening_of(parse.edge);
        let origin = chart.origin(parse.edge);
        let image = data.layer(opening.layer);
        let lemma_suffix = image.text(chart.class_of(image, &parse).lemma_suffix);
        let suffix_length = opening.end() - chart.edge(parse.edge).end;
        let lemma_prefixes = match opening.prefixes {
            0 => 0,
            prefixes => prefixes & image.lemma_prefixes(),
        };
        let lemma = chart.spell(image, parse.edge, lemma_prefixes, lemma_suffix);
        let rule = chart.rule_of(data, parse.edge);
        let features = chart.features_of(data, &parse);
        let only = if opening.has_unknown_start() {
            data.image().language.guesser.compounds.as_ref()
        } else {
            only
        };
        let form = Span {
            length: opening.word.length + rule.map_or(0, |rule| rule.clitic.len() as u32),
            ..opening.word
        };
        let text = chart.text.bytes();
        let has_same_lemma = |other: &Found| text[other.lemma.range()] == text[lemma.range()];
        // A word can be both listed and derived, or be listed under two paradigms.
        let may_repeat = self.iter().any(has_same_lemma);
        let rivals = if may_repeat { self.len() } else { 0 };
        let shared = Found {
            tag: Tag(TagBytes::default()),
            form,
            lemma,
            edge: parse.edge,
            cell: 0,
            suffix_length,
            score: parse.score,
            features,
            prefixes: opening.prefixes,
            origin,
        };
        let cells = chart.cells(image, &parse);
        if rivals == 0 && rule.is_none() && only.is_none() {
            // Nearly all parses take this way, which has nothing to check.
            for (cell, tag) in cells {
                self.0.push(Found {
                    tag,
                    cell,
                    ..shared
                });
            }
            return;
        }
        for (cell, tag) in
            cells.filter(|&(_, tag)| rule.is_none_or(|rule| rule.head.admits_tag(tag)))
        {
            let tag = rule.map_or(tag, |rule| rule.marked(tag));
            let found = Found {
                tag,
                cell,
                ..shared
            };
            let is_same = |other: &&mut Found| other.tag == found.tag && has_same_lemma(other);
            if let Some(same) = self[..rivals].iter_mut().find(is_same) {
                let features = same.features.union(found.features);
                // The surer derivation takes the place of the likelier.
                if origin < same.origin {
                    let score = same.score;
                    *same = Found { score, ..found };
                }
                same.features = features;
            } else if only.is_none_or(|pattern| pattern.matches(found.tag)) {
                self.push(found);
            }
        }
    }

    pub(super) fn add_tokens(
        &mut self,
        chart: &Chart,
        data: &Data,
        word: Span,
        origin: Origin,
    ) -> bool {
        let guesses = origin == Origin::Guess;
        let before = self.len();
        // A guess comes after all other readings, whatever its pattern's frequency.
        let guess_score = self.last().map_or(0, |last| last.score.min(0));
        for (token, number) in data.tokens.iter().zip(0..) {
            if token.class.is_guess == guesses && token.matches(chart.text.get(word)) {
                self.extend(token.class.tags.iter().map(|&tag| Found {
                    tag,
                    form: word,
                    lemma: word,
                    edge: NO_EDGE,
                    cell: number,
                    suffix_length: 0,
                    score: if guesses {
                        guess_score
                    } else {
                        i32::from(token.class.frequency) * SCORE_PER_CLASS
                    },
                    features: Features::default(),
                    prefixes: 0,
                    origin,
                }));
            }
        }
        self.len() > before
    }
}
