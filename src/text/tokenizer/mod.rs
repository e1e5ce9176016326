//! Cutting running text into tokens and sentences.
//!
//! `sentence` goes through the text. It asks `scan` where each token ends, and `ending` whether the
//! marks before it have ended a sentence. Both follow the language's `rules`, and turn to the
//! `vocabulary` where the marks leave a doubt.

mod address;
mod emoticon;
mod ending;
mod lines;
mod number;
mod ordinal;
mod rules;
mod scan;
mod sentence;
mod vocabulary;

use std::ops::Range;

use crate::{Analyzer, Diagnostics};
use rules::Rules;

pub(crate) use sentence::Splitter;

/// Cuts text into tokens and sentences. Only spaces and invisible characters lie between tokens.
///
/// [`Tokenizer::of`] knows a language's abbreviations; the default knows none.
///
/// ```
/// use tvar::{Analyzer, text::Tokenizer};
///
/// let tokenizer = Tokenizer::of(&Analyzer::czech())?;
/// let sentences: Vec<Vec<&str>> = tokenizer
///     .sentences("Přišel prof. Novák. Má 10 000 knih.")
///     .map(|sentence| sentence.iter().map(|token| token.text()).collect())
///     .collect();
/// assert_eq!(sentences[0], ["Přišel", "prof", ".", "Novák", "."]);
/// assert_eq!(sentences[1], ["Má", "10 000", "knih", "."]);
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Tokenizer {
    rules: Rules,
}

impl Tokenizer {
    /// The tokenizer of an analyzer's language, from its `tokenizer.tsv` if it has one.
    ///
    /// # Errors
    /// If that file has mistakes.
    pub fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let rules = match analyzer.resource("paradigms", "tokenizer.tsv") {
            Some(file) => Rules::parse(analyzer, &file.name, &file.text)?,
            None => Rules::default(),
        };
        Ok(Self { rules })
    }

    /// The tokens of a text, found one at a time.
    pub fn tokens<'t>(&self, text: &'t str) -> Tokens<'_, 't> {
        Tokens {
            splitter: Splitter::new(self),
            text,
            position: 0,
        }
    }

    /// The tokens of a text, a sentence at a time.
    pub fn sentences<'t>(&self, text: &'t str) -> impl Iterator<Item = Vec<Token<'t>>> {
        let mut tokens = self.tokens(text).peekable();
        std::iter::from_fn(move || {
            let mut sentence = vec![tokens.next()?];
            while let Some(token) = tokens.next_if(|token| !token.starts_sentence) {
                sentence.push(token);
            }
            Some(sentence)
        })
    }
}

/// A word, number, address, emoji or mark, exactly as the text has it.
///
/// ```
/// let text = "Žena spí.";
/// let token = tvar::text::Tokenizer::default().tokens(text).nth(1).unwrap();
/// assert_eq!((token.text(), token.span()), ("spí", 6..10));
/// assert!(!token.starts_sentence());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Token<'t> {
    text: &'t str,
    start: usize,
    starts_sentence: bool,
}

impl<'t> Token<'t> {
    /// The token's characters; never empty. A word that is broken over two lines includes the break.
    pub fn text(&self) -> &'t str {
        self.text
    }

    /// Its place in the text, in bytes.
    pub fn span(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// Whether it is the first token of a sentence.
    pub fn starts_sentence(&self) -> bool {
        self.starts_sentence
    }
}

/// The iterator of [`Tokenizer::tokens`].
#[derive(Debug)]
pub struct Tokens<'k, 't> {
    splitter: Splitter<'k>,
    text: &'t str,
    position: usize,
}

impl<'t> Iterator for Tokens<'_, 't> {
    type Item = Token<'t>;

    fn next(&mut self) -> Option<Token<'t>> {
        self.splitter.next_token(self.text, &mut self.position)
    }
}
