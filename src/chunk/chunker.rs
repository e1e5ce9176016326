//! The chunker's front door.

use std::path::Path;

use super::choice::Choices;
use super::cover::{self, Part};
use super::grammar::{ChunkGrammar, File};
use super::{Chunks, Word};
use crate::chart::LimitError;
use crate::text::{Token, Tokenizer};
use crate::{Analyzer, Diagnostic, Diagnostics};

const MOST_STEPS: usize = 3_000_000;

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
    grammar: ChunkGrammar,
    analyzer: Analyzer,
    tokenizer: Tokenizer,
}

impl Chunker {
    /// The chunker of an analyzer's language.
    ///
    /// # Errors
    /// If the language has no `chunk.gram`, or that has mistakes.
    pub fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Self::new(ChunkGrammar::of_language(analyzer, "chunk.gram")?, analyzer)
    }

    /// Loads a grammar. The analyzer reads untagged text, and gives `@POSITIONAL` its tagset.
    ///
    /// # Errors
    /// If the grammar or a file that it names cannot be read or has mistakes.
    pub fn from_file(path: impl AsRef<Path>, analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let file = File::on_disk(path.as_ref())?;
        Self::new(
            ChunkGrammar::beside_files(file, analyzer.tagset())?,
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
        let grammar = ChunkGrammar::beside_files(File { name, text }, analyzer.tagset())?;
        Self::new(grammar, analyzer)
    }

    fn new(grammar: ChunkGrammar, analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Ok(Self {
            grammar,
            analyzer: analyzer.clone(),
            tokenizer: Tokenizer::of(analyzer)?,
        })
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
        let word = |token| match Word::ranked(token, worker.analyze(token)) {
            word if word.analyses.is_empty() => word.with_unknown_tag(self.analyzer.tagset()),
            word => word,
        };
        tokens.into_iter().map(word).collect()
    }

    /// Parses one sentence. With no full parse, its groups are put under the start symbol.
    ///
    /// # Errors
    /// If it has over 2,000 words, or takes over 3,000,000 steps.
    pub fn parse(&self, words: &[Word]) -> Result<Chunks, LimitError> {
        let grammar = &self.grammar;
        let parse = grammar.parse(words, MOST_STEPS)?;
        let choices = Choices::make(grammar, &parse, words, MOST_STEPS)?;
        let ranked = cover::ranked(grammar, &choices);
        let (invented, parts) = match cover::root(grammar, &ranked, words.len()) {
            Some(root) => (None, vec![Part::Found(root)]),
            None => (
                Some(self.start_symbol()),
                cover::parts(&ranked, words.len()),
            ),
        };
        let mut chunks = Chunks::with_root(invented, cover::narrowed(words, &parts));
        for part in parts {
            chunks.add(part, grammar, &choices);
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
