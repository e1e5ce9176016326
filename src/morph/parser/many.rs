//! Many words parsed in one chart, and then read off one by one.
//!
//! The parser's passes run much faster over a hundred words than a hundred times over one.

use std::ops::Range;

use super::chart::{Completion, NO_EDGE};
use super::spelling::is_clean;
use super::{Parser, Word};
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
        if text.len() > LONGEST_COPIED || !is_clean(text) {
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
    }

    #[inline]
    fn open(&mut self, span: Span) {
        debug_assert!(self.words.len() < WORDS_PER_CHART);
        let word = self.parser.word_at(span);
        self.parser.open_spellings(word, self.words.len() as u16);
        self.words.push((word, NO_EDGE));
    }

    /// Parses the words, and chains the parses of each.
    fn finish(&mut self, data: &Data) {
        self.parser.parse_words(data, 0);
        let chart = &mut self.parser.chart;
        std::mem::swap(&mut self.parses, &mut chart.completions);
        self.next_parses.resize(self.parses.len(), NO_EDGE);
        for (at, parse) in self.parses.iter().enumerate().rev() {
            let owner = chart.opening_of(parse.edge).owner;
            let (_, first) = &mut self.words[usize::from(owner)];
            self.next_parses[at] = std::mem::replace(first, at as u32);
        }
    }

    #[inline]
    pub(crate) fn parser(&self) -> &Parser {
        &self.parser
    }

    #[inline]
    pub(crate) fn word(&self, number: usize) -> Word {
        self.words[number].0
    }

    #[inline]
    pub(crate) fn parses(&self, number: usize) -> impl Iterator<Item = &Completion> {
        chain(&self.parses, &self.next_parses, self.words[number].1)
    }

    /// The parser as it would be if it had parsed only this word.
    #[inline]
    pub(crate) fn select(&mut self, number: usize) -> &mut Parser {
        let parses = chain(&self.parses, &self.next_parses, self.words[number].1);
        self.parser.chart.completions.clear();
        self.parser.chart.completions.extend(parses);
        self.parser.readings.clear();
        &mut self.parser
    }
}

#[inline]
fn chain<'p>(
    parses: &'p [Completion],
    next_parses: &'p [u32],
    first: u32,
) -> impl Iterator<Item = &'p Completion> {
    let mut next = first as usize;
    std::iter::from_fn(move || {
        let parse = parses.get(next)?;
        next = next_parses[next] as usize;
        Some(parse)
    })
}
