//! Context-free grammars and their text notation.
//!
//! A [`Grammar`] is read from text or built in code, and prints in the notation that it reads.
//! [`crate::chart`] parses with it.

mod analysis;
mod lexer;
mod lexicon;
mod reader;
mod rewrite;
mod writer;

use std::borrow::Cow;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::Diagnostic;
use analysis::Analysis;

pub use lexicon::Lexicon;
pub(crate) use writer::quoted;

/// A terminal or non-terminal. It means something only to the [`Grammar`] that gave it out,
/// whose methods may panic on another grammar's symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(u32);

impl Symbol {
    /// Symbols are numbered from 0 in the order of their first mention.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Names a [`Rule`] of one [`Grammar`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RuleId(u32);

impl RuleId {
    /// Rules are numbered from 0 in the order in which they were added.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One production, `head → body`.
#[derive(Clone, Debug)]
pub struct Rule {
    head: Symbol,
    body: Arc<[Symbol]>,
    weight: f64,
}

impl Rule {
    /// The left-hand side.
    pub fn head(&self) -> Symbol {
        self.head
    }

    /// The right-hand side, which may be empty.
    pub fn body(&self) -> &[Symbol] {
        &self.body
    }

    /// The weight, from 0 to 1; 1 where none was given.
    pub fn weight(&self) -> f64 {
        self.weight
    }
}

#[derive(Clone, Debug, Default)]
struct Symbols {
    names: Vec<Arc<str>>,
    is_terminal: Vec<bool>,
    terminals: FxHashMap<Arc<str>, Symbol>,
    nonterminals: FxHashMap<Arc<str>, Symbol>,
}

impl Symbols {
    fn push(&mut self, name: Arc<str>, is_terminal: bool) -> Symbol {
        self.names.push(name);
        self.is_terminal.push(is_terminal);
        Symbol(self.names.len() as u32 - 1)
    }
}

/// A context-free grammar: a set of rules and a start symbol.
///
/// ```
/// use tvar::grammar::Grammar;
///
/// let mut grammar = Grammar::new();
/// let (s, a) = (grammar.nonterminal("S"), grammar.terminal("a"));
/// grammar.add_rule(s, &[a, s]);
/// grammar.add_rule(s, &[]);
/// assert_eq!(grammar.to_string(), "S → a S | ε\n");
///
/// let read: Grammar = "S -> 'a' S |".parse()?;
/// assert_eq!(read.to_string(), grammar.to_string());
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Grammar {
    symbols: Symbols,
    rules: Vec<Rule>,
    rule_ids: FxHashMap<(Symbol, Arc<[Symbol]>), RuleId>,
    start: Option<Symbol>,
    /// Each with the terminal that it doubts, if it doubts one.
    warnings: Vec<(Option<Symbol>, Diagnostic)>,
    analysis: Analysis,
}

/// Each character as a string of its own, which is how a terminal is named.
pub(crate) fn each_letter(text: &str) -> impl Iterator<Item = &str> {
    text.char_indices()
        .map(|(at, letter)| &text[at..at + letter.len_utf8()])
}

impl Grammar {
    /// A grammar with no rules.
    pub fn new() -> Self {
        Self::default()
    }

    /// The terminal of this name (in NFC), which is added if it is new.
    pub fn terminal(&mut self, name: &str) -> Symbol {
        self.intern(name, true)
    }

    /// The non-terminal of this name, which is added if it is new.
    ///
    /// A printed grammar reads back if its names have only letters, digits, `_` and `-`.
    pub fn nonterminal(&mut self, name: &str) -> Symbol {
        self.intern(name, false)
    }

    fn intern(&mut self, name: &str, is_terminal: bool) -> Symbol {
        if let Some(known) = self.find(name, is_terminal) {
            return known;
        }
        let name: Arc<str> = composed(name).into();
        let symbol = self.add_symbol(name.clone(), is_terminal);
        match is_terminal {
            true => self.symbols.terminals.insert(name, symbol),
            false => self.symbols.nonterminals.insert(name, symbol),
        };
        symbol
    }

    /// A new terminal that no name finds, so that it cannot clash with the user's.
    pub(crate) fn helper_terminal(&mut self, name: impl Into<Arc<str>>) -> Symbol {
        self.add_symbol(name, true)
    }

    /// A new non-terminal that no name finds.
    pub(crate) fn helper_nonterminal(&mut self, name: impl Into<Arc<str>>) -> Symbol {
        self.add_symbol(name, false)
    }

    fn add_symbol(&mut self, name: impl Into<Arc<str>>, is_terminal: bool) -> Symbol {
        self.analysis = Analysis::default();
        self.symbols.push(name.into(), is_terminal)
    }

    /// The terminal of this name, if there is one.
    pub fn find_terminal(&self, name: &str) -> Option<Symbol> {
        self.find(name, true)
    }

    /// The non-terminal of this name, if there is one.
    pub fn find_nonterminal(&self, name: &str) -> Option<Symbol> {
        self.find(name, false)
    }

    fn find(&self, name: &str, is_terminal: bool) -> Option<Symbol> {
        let known = match is_terminal {
            true => &self.symbols.terminals,
            false => &self.symbols.nonterminals,
        };
        let found = known.get(name).or_else(|| known.get(&*composed(name)));
        found.copied()
    }

    /// Adds `head → body`. A rule that is already there keeps its id and is not added again.
    ///
    /// # Panics
    /// If `head` is a terminal.
    pub fn add_rule(&mut self, head: Symbol, body: &[Symbol]) -> RuleId {
        self.add_weighted_rule(head, body, 1.0)
    }

    /// As [`add_rule`](Self::add_rule), with a weight that is clamped to lie between 0 and 1.
    pub fn add_weighted_rule(&mut self, head: Symbol, body: &[Symbol], weight: f64) -> RuleId {
        assert!(!self.is_terminal(head), "a terminal cannot head a rule");
        let body: Arc<[Symbol]> = body.into();
        let weight = if weight > 0.0 { weight.min(1.0) } else { 0.0 };
        let known = self.rule_ids.entry((head, body.clone()));
        *known.or_insert_with(|| {
            self.analysis = Analysis::default();
            self.rules.push(Rule { head, body, weight });
            RuleId(self.rules.len() as u32 - 1)
        })
    }

    /// Names the start symbol.
    pub fn set_start(&mut self, start: Symbol) {
        self.start = Some(start);
    }

    /// The start symbol: the one that was set, or else the head of the first rule.
    pub fn start(&self) -> Option<Symbol> {
        self.start.or(self.rules.first().map(Rule::head))
    }

    /// A symbol's name.
    pub fn name(&self, symbol: Symbol) -> &str {
        &self.symbols.names[symbol.index()]
    }

    /// Whether a symbol is a terminal.
    pub fn is_terminal(&self, symbol: Symbol) -> bool {
        self.symbols.is_terminal[symbol.index()]
    }

    /// All symbols, in the order of their first mention.
    pub fn symbols(&self) -> impl ExactSizeIterator<Item = Symbol> + use<> {
        (0..self.symbols.names.len() as u32).map(Symbol)
    }

    /// The rule with this id.
    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.index()]
    }

    /// All rules, in the order in which they were added.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = (RuleId, &Rule)> {
        (0..self.rules.len() as u32).map(RuleId).zip(&self.rules)
    }

    /// Whether any rule has a weight other than 1.
    pub fn is_weighted(&self) -> bool {
        self.rules.iter().any(|rule| rule.weight != 1.0)
    }

    /// What looked like a slip in the text that this grammar was read from.
    pub fn warnings(&self) -> impl Iterator<Item = &Diagnostic> {
        self.warnings.iter().map(|(_, warning)| warning)
    }

    /// The same symbols and start, with no rules.
    pub(crate) fn without_rules(&self) -> Self {
        Self {
            symbols: self.symbols.clone(),
            start: self.start(),
            ..Self::default()
        }
    }
}

/// Text in Unicode's composed form, NFC.
pub(crate) fn composed(text: &str) -> Cow<'_, str> {
    // No character below U+0300 combines, and these are the ones whose bytes are all lower.
    const FIRST_COMBINING_BYTE: u8 = 0xCC;
    if text.bytes().all(|byte| byte < FIRST_COMBINING_BYTE) || is_nfc(text) {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(text.nfc().collect())
    }
}
