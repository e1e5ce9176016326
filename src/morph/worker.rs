//! Analysis: parses a word's spellings and reads lemmas and tags off the forest.

use std::fmt;

use super::ahead::Ahead;
use super::chart::{Chart, Completion, NO_EDGE, Opening, Step};
use super::open_stems::{Hunch, Lead};
use super::spelling::Case;
use super::swap::Cells;
use super::{Analyzer, Diacritics, Origin, ReadingRef};
use crate::data::Data;
use crate::image::Image;
use crate::image::records::Span;
use crate::image::scores::SCORE_PER_CLASS;
use crate::tag::{Tag, TagPattern};

/// A capital is weak evidence of a name, since it may only start a sentence.
pub(super) const RECASED_COST: i32 = 2 * SCORE_PER_CLASS;

/// Analyzes and generates word after word without allocating. Make one for each thread.
///
/// ```
/// let mut worker = tvar::Analyzer::czech().worker();
/// for (word, lemma) in [("matek", "matka"), ("šel", "jít")] {
///     assert_eq!(worker.analyze(word).next().map(|reading| reading.lemma()), Some(lemma));
/// }
/// ```
pub struct Worker {
    pub(super) analyzer: Analyzer,
    pub(super) work: Work,
    pub(super) ahead: Ahead,
}

/// The buffers of a worker.
#[derive(Default)]
pub(super) struct Work {
    pub(super) chart: Chart,
    pub(super) hits: Vec<Hit>,
    pub(super) leads: Vec<Lead>,
    pub(super) hunches: Vec<Hunch>,
    pub(super) cells: Cells,
}

/// A reading, and where its derivation lies in the chart.
#[derive(Clone, Copy)]
pub(super) struct Hit {
    pub(super) tag: Tag,
    pub(super) form: Span,
    pub(super) lemma: Span,
    /// [`NO_EDGE`] for a token that a pattern describes.
    pub(super) arc: u32,
    /// For such a token, the pattern's number.
    pub(super) cell: u32,
    pub(super) suffix_length: u32,
    pub(super) score: i32,
    pub(super) prefixes: u8,
    pub(super) origin: Origin,
}

impl Worker {
    pub(super) fn new(analyzer: Analyzer) -> Self {
        Self {
            analyzer,
            work: Work::default(),
            ahead: Ahead::default(),
        }
    }

    /// The analyzer that it works for.
    pub fn analyzer(&self) -> &Analyzer {
        &self.analyzer
    }

    /// Every reading of a word, the likeliest first; none if it is unknown and not guessed.
    #[inline]
    pub fn analyze<'w>(
        &'w mut self,
        word: &str,
    ) -> impl ExactSizeIterator<Item = ReadingRef<'w>> + Clone + use<'w> {
        self.work.analyze(&self.analyzer, word);
        self.work.readings()
    }
}

impl fmt::Debug for Worker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Worker").field(&self.analyzer).finish()
    }
}

impl Work {
    #[inline]
    pub(super) fn readings(&self) -> impl ExactSizeIterator<Item = ReadingRef<'_>> + Clone {
        self.hits.iter().map(|hit| self.reading(hit))
    }

    #[inline]
    pub(super) fn reading(&self, hit: &Hit) -> ReadingRef<'_> {
        ReadingRef {
            form: self.chart.slice(hit.form),
            lemma: self.chart.slice(hit.lemma),
            tag: hit.tag,
            origin: hit.origin,
        }
    }

    pub(super) fn analyze(&mut self, analyzer: &Analyzer, typed: &str) {
        self.hits.clear();
        let word = self.chart.start(typed);
        let case = self.enter_spellings(word, 0);
        self.parse_entered(&analyzer.data, 0);
        self.read_all(analyzer, word, case);
    }

    /// Opens the word as it was typed, and in the cases that it may stand for.
    #[inline]
    pub(super) fn enter_spellings(&mut self, word: Span, owner: u16) -> Case {
        let case = Case::of(self.chart.slice(word));
        if word.length > 0 {
            self.enter(word, 0, owner);
        }
        if case != Case::Lower {
            self.enter_recased(word, case, owner);
        }
        case
    }

    fn enter_recased(&mut self, word: Span, case: Case, owner: u16) {
        if case == Case::Upper {
            let capitalized = self.chart.capitalized(word);
            self.enter(capitalized, -RECASED_COST, owner);
        }
        let lowercased = self.chart.lowercased(word);
        self.enter(lowercased, -RECASED_COST, owner);
    }

    #[inline]
    fn enter(&mut self, word: Span, score: i32, owner: u16) {
        self.chart.openings.push(Opening {
            owner,
            ..Opening::at_start(word, score)
        });
    }

    #[inline]
    pub(super) fn may_be_token(&self, data: &Data, word: Span) -> bool {
        let first = self.chart.text.as_bytes().get(word.start as usize);
        first.is_some_and(|&first| data.starts_token[usize::from(first)])
    }

    /// Reads the chart off, and adds what patterns, loose spellings and the guesser give.
    pub(super) fn read_all(&mut self, analyzer: &Analyzer, word: Span, case: Case) {
        if word.length == 0 {
            return;
        }
        let data = &*analyzer.data;
        self.read_off(data, None);
        if self.may_be_token(data, word) && self.add_tokens(data, word, false) {
            self.hits.sort_by_key(|hit| -hit.score);
        }
        if analyzer.diacritics == Diacritics::Loose {
            self.add_loose(data, word);
        }
        if analyzer.guesses && (self.hits.is_empty() || case == Case::Capitalized) {
            self.guess(data, word, case);
        }
    }

    pub(super) fn parse_recased(&mut self, data: &Data, word: Span, case: Case) {
        let first = self.chart.openings.len();
        self.enter_recased(word, case, 0);
        self.parse_entered(data, first);
    }

    #[inline]
    pub(super) fn parse(&mut self, data: &Data, word: Span, score: i32) {
        self.parse_from(data, Opening::at_start(word, score));
    }

    #[inline]
    pub(super) fn parse_from(&mut self, data: &Data, opening: Opening) {
        self.chart.openings.push(opening);
        self.parse_entered(data, self.chart.openings.len() - 1);
    }

    /// Parses on from the openings from `first` on, with each layer of the data.
    pub(super) fn parse_entered(&mut self, data: &Data, first: usize) {
        let entered = first..self.chart.openings.len();
        self.chart.parse(data.image(), first);
        if let Some(users) = data.layers.get(1) {
            self.chart
                .retain_completions(|chart, completion| !is_overridden(data, chart, completion));
            let (first, openings) = (self.chart.openings.len(), &mut self.chart.openings);
            openings.extend_from_within(entered);
            openings[first..].iter_mut().for_each(|copy| copy.layer = 1);
            self.chart.parse(users, first);
        }
    }

    /// Turns the completions into hits, the likeliest first, keeping those that match `only`.
    pub(super) fn read_off(&mut self, data: &Data, only: Option<&TagPattern>) {
        self.chart.sort_completions(Chart::rank);
        for at in 0..self.chart.completions.len() {
            self.read_completion(data, self.chart.completions[at], only);
        }
        self.chart.completions.clear();
    }

    #[inline]
    fn read_completion(&mut self, data: &Data, completion: Completion, only: Option<&TagPattern>) {
        let Completion { arc, score, .. } = completion;
        let (opening, origin) = self.chart.source(arc);
        let image = data.layer(opening.layer);
        let lemma_suffix = image.text(self.chart.class_of(image, &completion).lemma_suffix);
        let suffix_length = opening.end() - self.chart.arcs[arc as usize].end;
        let kept = if opening.prefixes == 0 {
            0
        } else {
            opening.prefixes & image.lemma_prefixes()
        };
        let lemma = self.chart.spell(image, arc, kept, lemma_suffix);
        let earlier = self.hits.len();
        let bytes = |span: Span| &self.chart.text.as_bytes()[span.range()];
        // A word can be both listed and derived, or be listed under two paradigms.
        let may_repeat =
            earlier > 0 && self.hits.iter().any(|hit| bytes(hit.lemma) == bytes(lemma));
        for &number in image.cells_of(completion.group) {
            let cell = image.cell(number);
            if u16::from(opening.prefixes) & !cell.prefixes != 0 {
                continue;
            }
            let tag = image.prefixed(Tag(cell.tag), opening.prefixes);
            let hit = Hit {
                tag,
                form: opening.word,
                lemma,
                arc,
                cell: number,
                suffix_length,
                score,
                prefixes: opening.prefixes,
                origin,
            };
            let is_same = |other: &&mut Hit| other.tag == tag && bytes(other.lemma) == bytes(lemma);
            match may_repeat
                .then(|| self.hits[..earlier].iter_mut().find(is_same))
                .flatten()
            {
                Some(same) if origin < same.origin => {
                    *same = Hit {
                        score: same.score,
                        ..hit
                    }
                }
                Some(_) => {}
                None if only.is_some_and(|pattern| !pattern.matches(tag)) => {}
                None => self.hits.push(hit),
            }
        }
    }

    /// Adds the readings that patterns give, either the sure ones or the guesses.
    pub(super) fn add_tokens(&mut self, data: &Data, word: Span, guesses: bool) -> bool {
        let before = self.hits.len();
        for (token, cell) in data.tokens.iter().zip(0..) {
            if token.class.is_guess == guesses && token.matches(self.chart.slice(word)) {
                self.hits.extend(token.class.tags.iter().map(|&tag| Hit {
                    tag,
                    form: word,
                    lemma: word,
                    arc: NO_EDGE,
                    cell,
                    suffix_length: 0,
                    score: i32::from(token.class.frequency) * SCORE_PER_CLASS,
                    prefixes: 0,
                    origin: if guesses { Origin::Guess } else { Origin::Rule },
                }));
            }
        }
        self.hits.len() > before
    }
}

fn is_overridden(data: &Data, chart: &Chart, completion: &Completion) -> bool {
    if chart.source(completion.arc).0.layer > 0 {
        return false;
    }
    let (lemma, tag) = chart.entry(data.image(), completion.arc);
    data.overrides(lemma, tag)
}

impl Chart {
    /// The opening that an arc goes back to, and what its readings rest on.
    #[inline]
    pub(super) fn source(&self, arc: u32) -> (Opening, Origin) {
        let arc = &self.arcs[arc as usize];
        let opening = self.openings[arc.opening as usize];
        let origin = match arc.step {
            _ if opening.is_compound() => Origin::Guess,
            Step::OpenStem => Origin::Guess,
            Step::Stem => Origin::Lexicon,
            Step::Link(_) | Step::Repeat(_) => Origin::Rule,
        };
        (opening, origin)
    }

    /// The likelier first. Of equals: the spelling as typed, a listed word, the commoner cell.
    #[inline]
    pub(super) fn rank(&self, completion: &Completion) -> impl Ord + use<> {
        let arc = &self.arcs[completion.arc as usize];
        let is_derived = arc.previous != NO_EDGE;
        let tie = (arc.opening, is_derived, completion.group.cost, arc.class);
        // Open stems are entered in the guesser's own order.
        (
            -completion.score,
            (arc.step != Step::OpenStem).then_some(tie),
        )
    }

    /// Spells the tree of an arc with other prefixes and another suffix.
    #[inline]
    pub(super) fn spell(&mut self, image: &Image, arc: u32, prefixes: u8, suffix: &str) -> Span {
        let arc = self.arcs[arc as usize];
        let opening = self.openings[arc.opening as usize];
        self.write(|text| {
            if opening.is_compound() {
                copy_within(text, opening.word.start, opening.head_end);
            }
            if prefixes != 0 {
                text.extend(image.prefixes(prefixes).map(|prefix| prefix.text.as_str()));
            }
            copy_within(text, opening.stem_start, arc.end);
            text.push_str(suffix);
        })
    }

    /// The lemma and the lemma's tag of the lexicon entry that an arc goes back to.
    pub(super) fn entry(&self, image: &Image, arc: u32) -> (String, Tag) {
        let stem = self.path(arc).last().unwrap_or(&self.arcs[arc as usize]);
        let start = self.openings[stem.opening as usize].stem_start;
        let class = image.class(stem.class);
        let letters = self
            .text
            .get(start as usize..stem.end as usize)
            .unwrap_or_default();
        (
            [letters, image.text(class.lemma_suffix)].concat(),
            image.lemma_tag(class),
        )
    }
}

#[inline]
fn copy_within(text: &mut String, start: u32, end: u32) {
    // Only a damaged image can put an edge's end inside a letter.
    if text.get(start as usize..end as usize).is_some() {
        text.extend_from_within(start as usize..end as usize);
    }
}
