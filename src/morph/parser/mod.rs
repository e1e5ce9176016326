//! The tuned chart parser.
//!
//! Every rule of the compiled grammar above the pre-terminals has the shape
//! `FormX → Prefix* StemX Link* SuffY`, and a link may be left-recursive. Rules that begin alike
//! share their active edges, and the pre-terminals are looked up whole rather than letter by letter.
//!
//! A [`Parser`] fills a [`Chart`] in passes, each of which goes over all the words in it:
//!
//! 1. the [`Scanner`] finds the prefixes and the stems;
//! 2. the [`Agenda`] applies the fundamental rule, until every edge is complete or dead;
//! 3. for words with no parse, the [`Former`] opens the heads of compounds and the hosts of clitics,
//!    which go through the first two steps in their turn;
//! 4. the complete edges are read off as [`Readings`].
//!
//! [`ManyWords`] puts hundreds of words into one chart, which is much faster than one at a time.

mod agenda;
mod chart;
mod formation;
mod loose;
mod many;
mod readings;
mod respelling;
mod scanner;
mod sieve;
mod spelling;
mod suspects;
mod unpack;
mod vertical;
mod walker;

use std::ops::Range;

use agenda::Agenda;
pub(super) use chart::{Chart, Completion, Edge, NO_EDGE, Opening, Step};
use formation::Former;
pub(super) use many::ManyWords;
pub(crate) use many::WORDS_PER_CHART;
pub(super) use readings::{Found, Readings};
use scanner::Scanner;
pub(super) use sieve::Sieve;
pub(super) use spelling::{Case, spellings};
pub(super) use unpack::unpack_tree;
pub(super) use vertical::{write_parses, write_readings};

use super::reading::{Origin, ReadingRef};
use super::settings::Diacritics;
use crate::data::Data;
use crate::image::Image;
use crate::image::records::Span;
use crate::image::scores::SCORE_PER_CLASS;
use crate::tag::TagPattern;

/// A capital is weak evidence of a name, since it may only start a sentence.
pub(super) const RECASED_COST: i32 = 2 * SCORE_PER_CLASS;

/// A word as it was typed, in the chart's text.
#[derive(Clone, Copy)]
pub(super) struct Word {
    pub(super) span: Span,
    pub(super) case: Case,
}

#[derive(Default)]
pub(super) struct Parser {
    pub(super) chart: Chart,
    pub(super) readings: Readings,
    scanner: Scanner,
    agenda: Agenda,
    former: Former,
}

impl Parser {
    /// Starts afresh with a word in the chart's text, and no edges.
    #[inline]
    pub(super) fn start(&mut self, typed: &str) -> Word {
        self.chart.clear();
        self.readings.clear();
        let span = self.chart.text.write_clean(typed);
        self.word_at(span)
    }

    #[inline(always)]
    fn word_at(&self, span: Span) -> Word {
        Word {
            span,
            case: Case::of(self.chart.text.get(span)),
        }
    }

    /// Starts afresh, and parses a word as it was typed and in the cases that it may stand for.
    pub(super) fn parse_word(&mut self, data: &Data, typed: &str) -> Word {
        let word = self.start(typed);
        self.open_spellings(word, 0);
        self.parse_words(data, 0);
        word
    }

    /// Adds the parses of a word with capitals in the other cases that it may stand for.
    pub(super) fn parse_recased(&mut self, data: &Data, word: Word) {
        let first = self.chart.openings.len();
        self.open_recased(word, 0);
        self.parse_words(data, first);
    }

    /// Adds the parses of a word in the very case in which it was typed.
    pub(super) fn parse_as_typed(&mut self, data: &Data, word: Word) {
        let first = self.chart.openings.len();
        self.open(word.span, 0, 0);
        self.parse_words(data, first);
    }

    #[inline(always)]
    fn open_spellings(&mut self, word: Word, owner: u16) {
        if word.span.length > 0 {
            self.open(word.span, 0, owner);
        }
        if word.case != Case::Lower {
            self.open_recased(word, owner);
        }
    }

    fn open_recased(&mut self, word: Word, owner: u16) {
        if word.case == Case::Upper {
            let capitalized = self.chart.text.capitalized(word.span);
            self.open(capitalized, -RECASED_COST, owner);
        }
        let lowercased = self.chart.text.lowercased(word.span);
        self.open(lowercased, -RECASED_COST, owner);
    }

    #[inline]
    fn open(&mut self, spelling: Span, score: i32, owner: u16) {
        self.chart.openings.push(Opening {
            owner,
            ..Opening::at_start(spelling, score)
        });
    }

    /// Parses on from the openings from `first` on: as simple words, or else as formed ones.
    fn parse_words(&mut self, data: &Data, first: usize) {
        self.parse_openings(data, first);
        if data.image().language.formations.is_empty() {
            return;
        }
        let first_head = self.chart.openings.len();
        self.former.open_heads(&mut self.chart, data, first);
        if self.chart.openings.len() > first_head {
            let simple_parses = self.chart.completions.len();
            self.parse_stems(data, first_head);
            formation::keep_admitted(&mut self.chart, data, simple_parses);
        }
    }

    /// Parses on from the openings from `first` on, as simple words.
    pub(super) fn parse_openings(&mut self, data: &Data, first: usize) {
        self.scanner
            .scan_prefixes(&mut self.chart, data.image(), first);
        self.parse_stems(data, first);
    }

    /// Parses on from openings that are past their prefixes, with each layer of the data.
    fn parse_stems(&mut self, data: &Data, first: usize) {
        self.parse_layer(data.image(), first);
        let Some(users_image) = data.layers.get(1) else {
            return;
        };
        self.chart
            .retain_completions(|chart, parse| !chart.is_overridden(data, parse));
        let first_copy = self.chart.openings.len();
        self.chart.openings.extend_from_within(first..);
        for copy in &mut self.chart.openings[first_copy..] {
            copy.layer = 1;
        }
        self.parse_layer(users_image, first_copy);
    }

    fn parse_layer(&mut self, image: &Image, first: usize) {
        self.chart.text.pad();
        let first_edge = self.chart.edges.len();
        self.scanner.scan_stems(&mut self.chart, image, first);
        self.agenda.run(&mut self.chart, image, first_edge);
    }

    /// Adds an opening and all those that prefixes lead to from it, and gives their numbers.
    #[inline]
    pub(super) fn open_with_prefixes(&mut self, image: &Image, opening: Opening) -> Range<u32> {
        let first = self.chart.openings.len();
        self.chart.openings.push(opening);
        let rest = &self.chart.text.bytes()[opening.stem_start as usize..];
        if image.language.may_start_with_prefix(rest) {
            self.scanner.scan_prefixes(&mut self.chart, image, first);
        }
        first as u32..self.chart.openings.len() as u32
    }

    /// Reads off all that the data knows of a parsed word: its parses, the patterns that it matches,
    /// its loose spellings, and failing those its respellings.
    #[inline]
    pub(super) fn read_known(&mut self, data: &Data, word: Word, diacritics: Diacritics) {
        self.read_off(data, None);
        if self.may_be_token(data, word) && self.add_sure_tokens(data, word) {
            self.readings.sort_by_score();
        }
        if diacritics == Diacritics::Loose {
            self.read_loose(data, word);
        }
        if self.readings.is_empty() {
            self.read_respelt(data, word, diacritics);
        }
    }

    /// Adds the readings of the other spellings after those of the exact one.
    fn read_loose(&mut self, data: &Data, word: Word) {
        let first = self.chart.openings.len();
        let is_capitalized = word.case != Case::Lower;
        for spelling in loose::spellings(data, self.chart.text.get(word.span)) {
            let has_other_case = spelling.starts_with(char::is_uppercase) != is_capitalized;
            let span = self.chart.text.write(|text| text.push_str(&spelling));
            self.open(span, if has_other_case { -RECASED_COST } else { 0 }, 0);
        }
        self.parse_openings(data, first);
        self.read_off(data, None);
    }

    /// Turns the completions into readings, the likeliest first, keeping those that match `only`.
    #[inline]
    pub(super) fn read_off(&mut self, data: &Data, only: Option<&TagPattern>) {
        self.readings.read_off(&mut self.chart, data, only);
    }

    /// Whether the word starts as some token does that a pattern describes for sure.
    #[inline]
    pub(super) fn may_be_token(&self, data: &Data, word: Word) -> bool {
        let first = self.chart.text.bytes().get(word.span.start as usize);
        first.is_some_and(|&first| data.starts_token[usize::from(first)])
    }

    /// Adds the sure readings that patterns give, and tells whether there were any.
    pub(super) fn add_sure_tokens(&mut self, data: &Data, word: Word) -> bool {
        self.readings
            .add_tokens(&self.chart, data, word.span, Origin::Rule)
    }

    /// The same for the patterns whose readings are guesses.
    pub(super) fn add_guessed_tokens(&mut self, data: &Data, word: Word) -> bool {
        self.readings
            .add_tokens(&self.chart, data, word.span, Origin::Guess)
    }

    #[inline]
    pub(super) fn results(&self) -> impl ExactSizeIterator<Item = ReadingRef<'_>> + Clone {
        self.readings.resolve(&self.chart)
    }
}
