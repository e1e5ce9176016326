//! Joins the parser, the guesser and the generator, and keeps their buffers from word to word.

use std::fmt;

use super::analyzer::Analyzer;
use super::batch::Batch;
use super::generator::{GenerateError, Generator, Request};
use super::guesser::{self, ManyGuesser};
use super::packed::{Readings, pack};
use super::parser::{self, Case, ManyWords, Parser, WORDS_PER_CHART, Word};
use super::reading::{Reading, ReadingRef};
use super::recall::Recall;
use super::settings::Diacritics;
use super::small_names;
use super::table::Table;
use super::tree::Tree;
use crate::cache::{CACHE_BYTES, LONGEST_WINDOW, MOST_ABSENT};
use crate::image::records::Span;
use crate::tag::TagPattern;

/// A worker that analyzes fewer words would not earn back the making of a cache.
const WORDS_BEFORE_CACHE: usize = 512;
const _: () = assert!(MOST_ABSENT <= WORDS_PER_CHART);

/// Analyzes and generates word after word without allocating. Make one for each thread.
///
/// Once it has analyzed some hundreds of words, it remembers their readings in a cache of at most
/// 18 MB. When it is dropped, its analyzer keeps that cache for the next worker.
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
    guesser: ManyGuesser,
    generator: Generator,
    recall: Option<Box<Recall>>,
    cache_bytes: usize,
    /// How many words it has analyzed with no cache.
    uncached: usize,
}

impl Worker {
    pub(super) fn new(analyzer: Analyzer) -> Self {
        Self {
            analyzer,
            parser: Parser::default(),
            many: ManyWords::default(),
            guesser: ManyGuesser::default(),
            generator: Generator::default(),
            recall: None,
            cache_bytes: CACHE_BYTES,
            uncached: 0,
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
        self.recall_or_find(word)
    }

    /// The same as owned copies.
    pub(super) fn analyze_owned(&mut self, word: &str) -> Vec<Reading> {
        self.recall_or_find(word).into_owned()
    }

    #[inline(always)]
    fn recall_or_find<'w>(
        &'w mut self,
        word: &str,
    ) -> Readings<'w, impl ExactSizeIterator<Item = ReadingRef<'w>> + Clone + use<'w>> {
        self.prepare_cache(1);
        let kept = self
            .recall
            .as_mut()
            .and_then(|recall| recall.cache.find(word.as_bytes()));
        if kept.is_none() {
            self.find_and_keep(word);
        }
        match kept.zip(self.recall.as_ref()) {
            Some((value, recall)) => Readings::Kept(recall.readings(value)),
            None => Readings::Fresh(self.parser.results()),
        }
    }

    #[inline(never)]
    fn find_and_keep(&mut self, word: &str) {
        self.find_readings(word);
        if let Some(recall) = &mut self.recall {
            recall.keep(word, &self.parser);
        }
    }

    /// The same readings as [`analyze`](Self::analyze) gives, without reading or filling the cache.
    ///
    /// It suits words that will not come again, and callers that remember what they make of the
    /// readings, as a binding does with its objects in a [`Memo`](crate::pipeline::Memo).
    pub fn analyze_afresh<'w>(
        &'w mut self,
        word: &str,
    ) -> impl ExactSizeIterator<Item = ReadingRef<'w>> + Clone + use<'w> {
        self.find_readings(word);
        self.parser.results()
    }

    /// The readings of many words, kept in one block of memory. They are parsed many at a time,
    /// which is faster than a loop over [`analyze`](Self::analyze).
    pub fn analyze_batch<Form: AsRef<str>>(
        &mut self,
        words: impl IntoIterator<Item = Form>,
    ) -> Batch {
        let mut words = words.into_iter().peekable();
        let mut batch = Batch::default();
        batch.starts.reserve(words.size_hint().0.min(1 << 24));
        let mut text = String::new();
        let mut spans = Vec::new();
        while words.peek().is_some() {
            text.clear();
            spans.clear();
            for word in words.by_ref().take(LONGEST_WINDOW) {
                spans.push(Span::new(text.len(), word.as_ref().len()));
                text.push_str(word.as_ref());
            }
            self.add_spans(&text, &spans, &mut batch);
        }
        batch
    }

    /// Fills the batch anew with the words that lie in one text.
    pub(crate) fn analyze_spans(&mut self, text: &str, words: &[Span], batch: &mut Batch) {
        batch.clear();
        self.add_spans(text, words, batch);
    }

    fn add_spans(&mut self, text: &str, mut words: &[Span], batch: &mut Batch) {
        while !words.is_empty() {
            words = &words[self.add_window(text, words, batch)..];
        }
    }

    /// Adds some of the first words, and returns how many.
    fn add_window(&mut self, text: &str, words: &[Span], batch: &mut Batch) -> usize {
        let chartful = words.len().min(WORDS_PER_CHART);
        self.prepare_cache(chartful);
        let Some(mut recall) = self.recall.take() else {
            self.parse_spans(text, &words[..chartful]);
            (0..chartful).for_each(|number| self.add_parsed(number, batch));
            return chartful;
        };
        if batch.is_empty() {
            recall.start_batch();
        }
        recall.tidy();
        let words = &words[..recall.cache.find_window(text, words)];
        self.parse_spans(text, recall.cache.absent());
        let mut parsed = 0;
        for (at, word) in words.iter().enumerate() {
            if let Some(value) = recall.cache.in_window(at) {
                recall.add_kept(value, batch);
            } else {
                self.add_parsed(parsed, batch);
                recall.keep_last(&text[word.range()], batch);
                parsed += 1;
            }
        }
        self.recall = Some(recall);
        words.len()
    }

    fn add_parsed(&mut self, number: usize, batch: &mut Batch) {
        batch.starts.push(batch.records.len());
        pack(
            self.read_one_of_many(number),
            &mut batch.records,
            &mut batch.texts,
        );
    }

    /// Takes the analyzer's cache at the first word, or makes one when enough words have come.
    #[inline]
    fn prepare_cache(&mut self, words: usize) {
        if self.recall.is_some() {
            return;
        }
        if self.uncached == 0 && self.cache_bytes == CACHE_BYTES {
            self.recall = self.analyzer.shelf.take(&self.analyzer.settings);
        } else if self.uncached >= WORDS_BEFORE_CACHE && self.cache_bytes > 0 {
            self.recall = Some(Box::new(Recall::new(self.cache_bytes)));
        }
        self.uncached += words;
    }

    /// Gives a worker that has not started a cache of its own, of this size, or with 0 none.
    pub(crate) fn set_cache_bytes(&mut self, bytes: usize) {
        self.cache_bytes = bytes;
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

    /// Parses up to [`WORDS_PER_CHART`] words in one chart. They are then
    /// asked for by their number.
    pub(crate) fn parse_many<'w>(&mut self, words: impl Iterator<Item = &'w str>) {
        self.many.parse(&self.analyzer.data, words);
    }

    /// Does the same as [`parse_many`](Self::parse_many) for words that lie in one text and are to
    /// be analyzed.
    pub(crate) fn parse_spans(&mut self, text: &str, words: &[Span]) {
        let (Some(first), Some(last)) = (words.first(), words.last()) else {
            return;
        };
        let start = first.range().start;
        let within = words
            .iter()
            .map(|word| word.range().start - start..word.range().end - start);
        self.many
            .parse_in(&self.analyzer.data, &text[start..last.range().end], within);
        self.many.find_suspects(&self.analyzer.data);
        // Loose spellings come before guesses, and are found word by word.
        let settings = self.analyzer.settings;
        if settings.guesses && settings.diacritics == Diacritics::Strict {
            self.guesser.guess(&mut self.many, &self.analyzer.data);
        }
    }

    /// What [`analyze`](Self::analyze) gives for one of the many words.
    #[inline]
    pub(crate) fn readings_of(
        &mut self,
        number: usize,
    ) -> impl ExactSizeIterator<Item = ReadingRef<'_>> + Clone {
        self.read_one_of_many(number).results()
    }

    #[inline]
    fn read_one_of_many(&mut self, number: usize) -> &Parser {
        let word = self.many.word(number);
        let parser = self.many.select(number);
        read_all(parser, &self.analyzer, word);
        parser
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
        // Most words need nothing but their parses.
        let is_plain = word.case == Case::Lower
            && settings.diacritics == Diacritics::Strict
            && !self.many.parser().may_be_token(data, word);
        if is_plain
            && !settings.guesses
            && !self.many.has_parse(number)
            && !self.many.may_be_respelt(number)
        {
            return false;
        }
        let parser = self.many.select(number);
        if is_plain && parser::write_parses(&mut parser.chart, data, out) {
            return true;
        }
        write_all(parser, &self.analyzer, word, out)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        if let Some(recall) = self
            .recall
            .take()
            .filter(|_| self.cache_bytes == CACHE_BYTES)
        {
            self.analyzer.shelf.put(self.analyzer.settings, recall);
        }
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
    if analyzer.settings.small_names && analyzer.settings.diacritics == Diacritics::Strict {
        small_names::add(parser, &analyzer.data, word);
    }
}

/// The way of the words that need more than their parses. It tells whether there was a reading.
#[inline(never)]
fn write_all(parser: &mut Parser, analyzer: &Analyzer, word: Word, out: &mut Vec<u8>) -> bool {
    read_all(parser, analyzer, word);
    parser::write_readings(parser, &analyzer.data, out);
    !parser.readings.is_empty()
}

fn request<'r>(analyzer: &'r Analyzer, lemma: &'r str, tags: &'r TagPattern) -> Request<'r> {
    Request {
        data: &analyzer.data,
        settings: analyzer.settings,
        lemma,
        tags,
    }
}
