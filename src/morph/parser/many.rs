//! Many words parsed in one chart, and then read off one by one.
//!
//! The parser's passes run much faster over a hundred words than a hundred times over one.

use std::ops::Range;

use super::chart::{Completion, NO_EDGE};
use super::spelling::has_clean_words;
use super::suspects::Suspects;
use super::{Case, Parser, Word};
use crate::data::Data;
use crate::image::records::Span;

/// How many words are worth parsing together.
pub(crate) const WORDS_PER_CHART: usize = 256;
/// From a text of more bytes than this, the words are copied one by one.
const LONGEST_COPIED: usize = 16 << 10;

#[derive(Default)]
pub(crate) struct ManyWords {
    parser: Parser,
    /// Each word with the first of its parses.
    words: Vec<(Word, u32)>,
    /// The parses of all the words.
    parses: Vec<Completion>,
    /// For each parse, the next one of the same word.
    next_parses: Vec<u32>,
    suspects: Suspects,
}

impl ManyWords {
    /// Parses up to [`WORDS_PER_CHART`] words, which are then asked for by their number.
    pub(crate) fn parse<'w>(&mut self, data: &Data, words: impl Iterator<Item = &'w str>) {
        self.clear();
        for word in words {
            let span = self.parser.chart.text.write_clean(word);
            self.open(span);
        }
        self.finish(data);
    }

    /// Does the same, and faster, for words that lie in one text.
    pub(crate) fn parse_in(
        &mut self,
        data: &Data,
        text: &str,
        words: impl Iterator<Item = Range<usize>>,
    ) {
        if text.len() > LONGEST_COPIED || !has_clean_words(text) {
            return self.parse(data, words.map(|word| &text[word]));
        }
        self.clear();
        self.parser.chart.text.write(|all| all.push_str(text));
        for word in words {
            self.open(Span::new(word.start, word.len()));
        }
        self.finish(data);
    }

    fn clear(&mut self) {
        self.parser.chart.clear();
        self.words.clear();
        self.parses.clear();
    }

    #[inline(always)]
    fn open(&mut self, span: Span) {
        debug_assert!(self.words.len() < WORDS_PER_CHART);
        let word = self.parser.word_at(span);
        self.parser.open_spellings(word, self.words.len() as u16);
        self.words.push((word, NO_EDGE));
    }

    fn finish(&mut self, data: &Data) {
        self.parser.parse_words(data, 0);
        self.take_parses();
    }

    /// Moves the chart's completions to the chains of their words.
    pub(crate) fn take_parses(&mut self) {
        let chart = &mut self.parser.chart;
        let first_new = self.parses.len();
        self.parses.append(&mut chart.completions);
        self.next_parses.resize(self.parses.len(), NO_EDGE);
        for at in (first_new..self.parses.len()).rev() {
            let owner = chart.opening_of(self.parses[at].edge).owner;
            let (_, first) = &mut self.words[usize::from(owner)];
            self.next_parses[at] = std::mem::replace(first, at as u32);
        }
    }

    /// Prepares the answers of [`may_be_respelt`](Self::may_be_respelt).
    pub(crate) fn find_suspects(&mut self, data: &Data) {
        self.parser.chart.text.pad();
        let parser = &self.parser;
        // Names, numbers and marks are read one by one, and need no search here.
        let words = self.words.iter().map(|&(word, first)| {
            let is_plain = (word.case == Case::Lower) & !parser.may_be_token(data, word);
            (word, is_plain & (first == NO_EDGE))
        });
        self.suspects.find(data, &parser.chart.text, words);
    }

    /// Whether a word may have another spelling to try. It answers only for one in small letters
    /// that has no parse and starts no token's pattern.
    #[inline]
    pub(crate) fn may_be_respelt(&self, number: usize) -> bool {
        self.suspects.has(number)
    }

    /// Each word, and whether it has a parse.
    #[inline]
    pub(crate) fn words(&self) -> impl ExactSizeIterator<Item = (Word, bool)> {
        self.words
            .iter()
            .map(|&(word, first)| (word, first != NO_EDGE))
    }

    #[inline]
    pub(crate) fn has_parse(&self, number: usize) -> bool {
        self.words[number].1 != NO_EDGE
    }

    /// Whoever adds completions through it must then call [`take_parses`](Self::take_parses).
    #[inline]
    pub(crate) fn parser_mut(&mut self) -> &mut Parser {
        &mut self.parser
    }

    #[inline]
    pub(crate) fn parser(&self) -> &Parser {
        &self.parser
    }

    #[inline]
    pub(crate) fn word(&self, number: usize) -> Word {
        self.words[number].0
    }

    /// The parser as it would be if it had parsed only this word.
    #[inline]
    pub(crate) fn select(&mut self, number: usize) -> &mut Parser {
        let completions = &mut self.parser.chart.completions;
        completions.clear();
        let mut next = self.words[number].1 as usize;
        while let Some(&parse) = self.parses.get(next) {
            completions.push(parse);
            next = self.next_parses[next] as usize;
        }
        self.parser.readings.clear();
        &mut self.parser
    }
}
