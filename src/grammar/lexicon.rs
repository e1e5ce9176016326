//! Words and their pre-terminals, kept apart from the phrase rules.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::lexer::{Lexer, Token};
use super::reader::MOST_ERRORS;
use super::rewrite::has_words_and_spaces;
use super::{Grammar, composed};
use crate::{Diagnostic, Diagnostics};

/// A list of words with their categories (pre-terminals).
///
/// Its text has either rules, `N -> 'dog' | 'cat'`, or a word a line with its categories after
/// it, `saw N V`.
///
/// ```
/// use tvar::chart::{Lattice, Parser};
/// use tvar::grammar::{Grammar, Lexicon};
///
/// let lexicon = Lexicon::from_text("words.txt", "dogs N\nbark N V")?;
/// let grammar = "S -> N V".parse::<Grammar>()?.with_categories(&lexicon);
/// let parse = Parser::new(&grammar).parse(&Lattice::words("dogs bark").tagged(&lexicon))?;
/// assert_eq!(parse.trees().next().unwrap().to_string(), "S ( N ( dogs ) V ( bark ) )");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Lexicon {
    words: BTreeMap<String, Vec<String>>,
}

impl Lexicon {
    /// A lexicon with no words.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads a lexicon file in UTF-8, UTF-16 or a legacy code page.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Diagnostics> {
        let name = path.as_ref().display().to_string();
        Self::from_text(&name, &crate::encoding::read_file(path.as_ref())?)
    }

    /// Reads a lexicon from text; `file` is the name that errors give.
    pub fn from_text(file: &str, text: &str) -> Result<Self, Diagnostics> {
        let text = text.trim_start_matches('\u{feff}');
        let is_entry =
            |line: &&str| !line.trim().is_empty() && !line.trim().starts_with(['#', '%']);
        let first = text.lines().find(is_entry).unwrap_or("");
        match Lexer::new(first).nth(1) {
            Some((_, Token::Arrow)) => Self::from_rules(file, text),
            _ => Self::from_list(file, text),
        }
    }

    fn from_rules(file: &str, text: &str) -> Result<Self, Diagnostics> {
        let grammar = Grammar::from_text(file, text)?;
        let mut lexicon = Self::new();
        let mut errors = Vec::new();
        for (_, rule) in grammar.rules() {
            let category = grammar.name(rule.head);
            match rule.body() {
                [word] if grammar.is_terminal(*word) && rule.weight == 1.0 => {
                    lexicon.add(grammar.name(*word), category);
                }
                _ if errors.len() == MOST_ERRORS => {}
                _ => {
                    let head = Lexer::new(text).find(|(_, it)| *it == Token::Bare(category));
                    let cause = format!("a rule of `{category}` is not just one word");
                    let error = Diagnostic::at(file, text, head.map_or(0, |(at, _)| at), cause);
                    errors.push(error.with_help("longer rules and weights belong in the grammar"));
                }
            }
        }
        lexicon.unless(errors)
    }

    fn from_list(file: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut lexicon = Self::new();
        let mut errors = Vec::new();
        for (line, number) in text.lines().zip(1..) {
            let fields = line
                .split_whitespace()
                .take_while(|it| !it.starts_with('#'));
            let cause = match fields.collect::<Vec<_>>()[..] {
                [] | ["%version", "1"] => continue,
                ["%version", _] => "this tvar reads only version 1 of the notation",
                [_] => "this word has no category",
                [_, "->" | "→", ..] => "a rule in a list of words",
                [word, ref categories @ ..] => {
                    categories.iter().for_each(|it| lexicon.add(word, it));
                    continue;
                }
            };
            let error = Diagnostic::on_line(file, number, 1, line, cause);
            errors.push(error.with_help("a line has a word and its categories: `saw N V`"));
        }
        errors.truncate(MOST_ERRORS);
        lexicon.unless(errors)
    }

    fn unless(self, errors: Vec<Diagnostic>) -> Result<Self, Diagnostics> {
        match errors.is_empty() {
            true => Ok(self),
            false => Err(errors.into_iter().collect()),
        }
    }

    /// Gives a word one more category.
    pub fn add(&mut self, word: &str, category: &str) {
        let categories = self.words.entry(composed(word).into()).or_default();
        let category = composed(category).into_owned();
        if !categories.contains(&category) {
            categories.push(category);
        }
    }

    /// A word's categories.
    pub fn categories(&self, word: &str) -> impl Iterator<Item = &str> + use<'_> {
        let categories = self.words.get(&*composed(word));
        categories.into_iter().flatten().map(String::as_str)
    }

    /// Each word with each of its categories.
    pub fn entries(&self) -> impl Iterator<Item = (&str, &str)> {
        self.words.iter().flat_map(|(word, categories)| {
            categories
                .iter()
                .map(move |it| (word.as_str(), it.as_str()))
        })
    }

    fn all_categories(&self) -> BTreeSet<&str> {
        self.entries().map(|(_, category)| category).collect()
    }
}

impl Grammar {
    /// The grammar for words that `lexicon` has tagged: a category that also heads rules
    /// (`NP` for a name) may then be a single word too.
    #[must_use]
    pub fn with_categories(mut self, lexicon: &Lexicon) -> Self {
        let categories = lexicon.all_categories();
        self.stop_doubting(&categories);
        for category in categories {
            if let Some(phrase) = self.find_nonterminal(category) {
                let word = self.terminal(category);
                self.add_rule(phrase, &[word]);
            }
        }
        self
    }

    /// The grammar for input that is split at spaces and tagged by `lexicon`. A terminal or an entry
    /// with a space in it matches its words in a row.
    #[allow(dead_code, reason = "only `tvar parse` splits its input at spaces")]
    pub(crate) fn for_words(self, lexicon: &Lexicon) -> Self {
        let mut phrases = Lexicon::new();
        for (text, category) in lexicon.entries() {
            if has_words_and_spaces(text) {
                phrases.add(text, category);
            }
        }
        self.with_words(&phrases)
            .split_at_spaces()
            .with_categories(lexicon)
    }

    /// The grammar with a rule for each entry of `lexicon`. Use it before
    /// [`spelled_out`](Self::spelled_out), where an entry covers several positions of the input.
    #[must_use]
    pub fn with_words(mut self, lexicon: &Lexicon) -> Self {
        let categories = lexicon.all_categories();
        if categories.is_empty() {
            return self;
        }
        self.stop_doubting(&categories);
        let mut merged = self.substituted(|merged, symbol| match self.name(symbol) {
            name if categories.contains(name) => vec![merged.nonterminal(name)],
            _ => vec![symbol],
        });
        for (word, category) in lexicon.entries() {
            let (category, word) = (merged.nonterminal(category), merged.terminal(word));
            merged.add_rule(category, &[word]);
        }
        merged
    }

    fn stop_doubting(&mut self, categories: &BTreeSet<&str>) {
        let names = &self.symbols.names;
        self.warnings
            .retain(|(about, _)| !about.is_some_and(|it| categories.contains(&*names[it.index()])));
    }
}
