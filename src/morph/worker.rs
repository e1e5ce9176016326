//! Joins the parser, the guesser and the generator, and keeps their buffers from word to word.

use std::fmt;
use std::ops::Range;

use super::analyzer::Analyzer;
use super::generator::{GenerateError, Generator, Request};
use super::guesser;
use super::parser::{self, Case, ManyWords, Parser, Word};
use super::reading::ReadingRef;
use super::settings::Diacritics;
use super::table::Table;
use super::tree::Tree;
use crate::tag::TagPattern;

/// Analyzes and generates word after word without allocating. Make one for each thread.
///
/// ```
/// let mut worker = tvar::Analyzer::czech().worker();
/// for (word, lemma) in [("matek", "matka"), ("šel", "jít")] {
///     assert_eq!(worker.analyze(word).next().map(|reading| reading.lemma()), Some(lemma));
/// }
/// ```
pub struct Worker {
    analyzer: Analyzer,
    /// It serves single words, and so leaves the chart of `many` as it is.
    parser: Parser,
    many: ManyWords,
    generator: Generator,
}

impl Worker {
    pub(super) fn new(analyzer: Analyzer) -> Self {
        Self {
            analyzer,
            parser: Parser::default(),
            many: ManyWords::default(),
            generator: Generator::default(),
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
        self.find_readings(word);
        self.parser.results()
    }

    fn find_readings(&mut self, word: &str) {
        let word = self.parser.parse_word(&self.analyzer.data, word);
        read_all(&mut self.parser, &self.analyzer, word);
    }

    /// The forms of a lemma whose tags match, the standard ones first.
    ///
    /// ```
    /// let analyzer = tvar::Analyzer::czech();
    /// let mut worker = analyzer.worker();
    /// let dative = analyzer.pattern("NN?S3")?;
    /// let first = worker.generate("moucha", &dative)?.next();
    /// assert_eq!(first.map(|found| found.form()), Some("mouše"));
    /// # Ok::<(), tvar::GenerateError>(())
    /// ```
    ///
    /// # Errors
    /// If the lemma is unknown, or the word has no such form.
    pub fn generate<'w>(
        &'w mut self,
        lemma: &str,
        tags: &TagPattern,
    ) -> Result<impl ExactSizeIterator<Item = ReadingRef<'w>> + Clone + use<'w>, GenerateError>
    {
        let request = request(&self.analyzer, lemma, tags);
        self.generator.generate(&mut self.parser, request)?;
        Ok(self.parser.results())
    }

    pub(crate) fn trees(&mut self, word: &str) -> Vec<Tree> {
        self.find_readings(word);
        let unpack = |found| parser::unpack_tree(&self.parser.chart, &self.analyzer.data, found);
        self.parser.readings.iter().map(unpack).collect()
    }

    pub(super) fn tables(&mut self, lemma: &str) -> Result<Vec<Table>, GenerateError> {
        let all = TagPattern::from_values(self.analyzer.tagset(), "", &[]);
        let request = request(&self.analyzer, lemma, &all);
        self.generator.tables(&mut self.parser, request)
    }

    pub(super) fn guessed_table(&mut self, form: &str) -> Option<Table> {
        let all = TagPattern::from_values(self.analyzer.tagset(), "", &[]);
        let request = request(&self.analyzer, form, &all);
        self.generator.guessed_table(&mut self.parser, request)
    }

    /// Parses up to [`WORDS_PER_CHART`](super::WORDS_PER_CHART) words in one chart. They are then
    /// asked for by their number.
    pub(crate) fn parse_many<'w>(&mut self, words: impl Iterator<Item = &'w str>) {
        self.many.parse(&self.analyzer.data, words);
    }

    /// Does the same as [`parse_many`](Self::parse_many), and faster, for words that lie in one text.
    pub(crate) fn parse_many_in(&mut self, text: &str, words: impl Iterator<Item = Range<usize>>) {
        self.many.parse_in(&self.analyzer.data, text, words);
    }

    /// What [`analyze`](Self::analyze) gives for one of the many words.
    #[inline]
    pub(crate) fn readings_of(
        &mut self,
        number: usize,
    ) -> impl ExactSizeIterator<Item = ReadingRef<'_>> + Clone {
        let word = self.many.word(number);
        let parser = self.many.select(number);
        read_all(parser, &self.analyzer, word);
        parser.results()
    }

    /// What [`generate`](Self::generate) gives for one of the many words, which is `lemma`.
    pub(crate) fn forms_of(
        &mut self,
        number: usize,
        lemma: &str,
        tags: &TagPattern,
    ) -> Result<impl ExactSizeIterator<Item = ReadingRef<'_>> + Clone, GenerateError> {
        let request = request(&self.analyzer, lemma, tags);
        let word = self.many.word(number);
        let mut parser = self.many.select(number);
        if !self.generator.generate_parsed(parser, word, request) {
            parser = &mut self.parser;
            self.generator.generate(parser, request)?;
        }
        Ok(parser.results())
    }

    /// Appends a tab, the lemma, a tab and the tag for each of [`readings_of`](Self::readings_of),
    /// and tells whether there was one.
    #[inline]
    pub(crate) fn write_vertical(&mut self, number: usize, out: &mut Vec<u8>) -> bool {
        let data = &*self.analyzer.data;
        let settings = self.analyzer.settings;
        let word = self.many.word(number);
        let parser = self.many.parser();
        // Most words have one parse or none, and then there is nothing to rank or to merge.
        if word.case == Case::Lower
            && settings.diacritics == Diacritics::Strict
            && !parser.may_be_token(data, word)
        {
            let mut parses = self.many.parses(number);
            match (parses.next(), parses.next()) {
                (None, _) if !settings.guesses => return false,
                (Some(only), None) if parser::write_only_parse(&parser.chart, data, only, out) => {
                    return true;
                }
                _ => {}
            }
        }
        let parser = self.many.select(number);
        read_all(parser, &self.analyzer, word);
        parser::write_readings(parser, data, out);
        !parser.readings.is_empty()
    }
}

impl fmt::Debug for Worker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Worker").field(&self.analyzer).finish()
    }
}

/// Reads off what the data knows of a parsed word, and adds the guesser's readings.
fn read_all(parser: &mut Parser, analyzer: &Analyzer, word: Word) {
    if word.span.length == 0 {
        return;
    }
    parser.read_known(&analyzer.data, word, analyzer.settings.diacritics);
    if analyzer.settings.guesses {
        guesser::guess(parser, &analyzer.data, word);
    }
}

fn request<'r>(analyzer: &'r Analyzer, lemma: &'r str, tags: &'r TagPattern) -> Request<'r> {
    Request {
        data: &analyzer.data,
        settings: analyzer.settings,
        lemma,
        tags,
    }
}
