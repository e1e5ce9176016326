//! The chunker's front door.

use std::path::Path;

use super::cover::{self, Part};
use super::{Chart, Chunks, Word};
use crate::chart::LimitError;
use crate::phrase::{Expansion, File, Grammar, Limits, Pool};
use crate::text::{Token, Tokenizer};
use crate::{Analyzer, Diagnostic, Diagnostics, ReadingRef};

const LIMITS: Limits = Limits {
    words: 2000,
    steps: 3_000_000,
    ceiling: Limits::NO_CEILING,
};

/// Groups words with a grammar in FreeLing's format. It may be shared between threads.
///
/// ```
/// use tvar::Analyzer;
/// use tvar::chunk::{Chunker, Word};
///
/// let chunker = Chunker::from_text("np ==> DT, +NN*. @START S.", &Analyzer::czech())?;
/// assert_eq!(chunker.start_symbol(), "S");
/// let sentence = [("the", "the", "DT"), ("cats", "cat", "NNS"), ("ran", "run", "VBD")];
/// let words = sentence.map(|(form, lemma, tag)| Word::new(form).with(lemma, tag));
/// assert_eq!(chunker.parse(&words)?.to_string(), "S ( np ( the +cats ) ran )");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Chunker {
    grammar: Grammar,
    spare_charts: Pool<Chart>,
    analyzer: Analyzer,
    tokenizer: Tokenizer,
}

impl Chunker {
    /// The chunker of an analyzer's language.
    ///
    /// # Errors
    /// If the language has no `chunk.gram`, or that has mistakes.
    pub fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let grammar = Grammar::of_language(analyzer, "chunk.gram", Expansion::Copies)?;
        Self::new(grammar, analyzer)
    }

    /// Loads a grammar. The analyzer reads untagged text, and gives `@POSITIONAL` its tagset.
    ///
    /// # Errors
    /// If the grammar or a file that it names cannot be read or has mistakes.
    pub fn from_file(path: impl AsRef<Path>, analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let file = File::on_disk(path.as_ref())?;
        Self::new(
            Grammar::of_file(analyzer, file, Expansion::Copies)?,
            analyzer,
        )
    }

    /// As [`from_file`](Self::from_file). The grammar can read files, relative to the working
    /// directory.
    ///
    /// # Errors
    /// If it has mistakes.
    pub fn from_text(grammar: &str, analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let (name, text) = ("<grammar>".to_owned(), grammar.to_owned());
        let grammar = Grammar::of_file(analyzer, File { name, text }, Expansion::Copies)?;
        Self::new(grammar, analyzer)
    }

    fn new(grammar: Grammar, analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Ok(Self {
            grammar,
            spare_charts: Pool::new(),
            analyzer: analyzer.clone(),
            tokenizer: Tokenizer::of(analyzer)?,
        })
    }

    pub(crate) fn analyzer(&self) -> &Analyzer {
        &self.analyzer
    }

    pub(crate) fn tokenizer(&self) -> &Tokenizer {
        &self.tokenizer
    }

    /// The symbol named by `@START`, or else `S`.
    pub fn start_symbol(&self) -> &str {
        &self.grammar.start
    }

    /// What looked like a slip in the grammar, such as a symbol that no rule defines.
    pub fn warnings(&self) -> impl Iterator<Item = &Diagnostic> {
        self.grammar.warnings.iter()
    }

    /// Tokens with all the analyzer's readings.
    pub fn analyze<'t>(&self, tokens: impl IntoIterator<Item = &'t str>) -> Vec<Word> {
        let mut worker = self.analyzer.worker();
        let word = |token| self.word(token, worker.analyze(token));
        tokens.into_iter().map(word).collect()
    }

    /// A token with these readings, or with the unknown tag if there are none.
    pub(crate) fn word<'r>(
        &self,
        form: &str,
        readings: impl Iterator<Item = ReadingRef<'r>>,
    ) -> Word {
        let word = Word::ranked(form, readings);
        if word.analyses.is_empty() {
            return word.with_unknown_tag(self.analyzer.tagset());
        }
        word
    }

    /// Parses one sentence. With no full parse, its groups are put under the start symbol.
    ///
    /// # Errors
    /// If it has over 2,000 words, or takes over 3,000,000 steps.
    pub fn parse(&self, words: &[Word]) -> Result<Chunks, LimitError> {
        self.parse_owned(words.to_vec()).map_err(|(error, _)| error)
    }

    /// As [`parse`](Self::parse), without a copy. An error comes with the words under a bare root.
    pub(crate) fn parse_owned(&self, mut words: Vec<Word>) -> Result<Chunks, (LimitError, Chunks)> {
        let grammar = &self.grammar;
        let mut chart = self.spare_charts.take().unwrap_or_default();
        let taken = chart.take_words(grammar, &words, LIMITS);
        if let Err(error) = taken.and_then(|()| chart.fill(grammar, LIMITS)) {
            return Err((error, Chunks::unparsed(self.start_symbol(), words)));
        }
        let forest = chart.forest(grammar);
        let (invented, parts) = match cover::root(grammar, forest, words.len()) {
            Some(root) => (None, vec![Part::Found(root)]),
            None => (
                Some(self.start_symbol()),
                cover::parts(grammar, forest, words.len()),
            ),
        };
        cover::narrow(&mut words, forest, &parts);
        let mut chunks = Chunks::with_root(invented, words);
        chunks.add(&parts, grammar);
        if chart.is_worth_keeping() {
            self.spare_charts.give_back(chart);
        }
        Ok(chunks)
    }

    /// Cuts running text into sentences, and analyzes and parses each in turn.
    ///
    /// ```
    /// let chunker = tvar::chunk::Chunker::of(&tvar::Analyzer::czech())?;
    /// assert_eq!(chunker.parse_text("Pes spal. Kočka také.").count(), 2);
    /// # Ok::<(), tvar::Diagnostics>(())
    /// ```
    pub fn parse_text(&self, text: &str) -> impl Iterator<Item = Result<Chunks, LimitError>> {
        let sentences = self.tokenizer.sentences(text);
        sentences.map(|tokens| self.parse(&self.analyze(tokens.iter().map(Token::text))))
    }
}
