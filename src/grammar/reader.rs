//! Reads a grammar in NLTK's notation or a textbook's, and finds all its mistakes in one run.

use std::path::Path;
use std::str::FromStr;

use rustc_hash::FxHashSet;

use super::lexer::{EMPTY, Lexer, NO_RULES, Token};
use super::{Grammar, Symbol, composed, each_letter};
use crate::{Diagnostic, Diagnostics};

/// Reading stops after this many errors, since the file is then hardly a grammar.
pub(super) const MOST_ERRORS: usize = 100;
const VERSION: &str = "1";

type Located<'t> = (usize, Token<'t>);

impl Grammar {
    /// Reads a grammar file in UTF-8, UTF-16 or a legacy code page.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Diagnostics> {
        let file = path.as_ref().display().to_string();
        let decoded = crate::encoding::read_file_with_guess(path.as_ref())?;
        let mut grammar = Self::from_text(&file, &decoded.text)?;
        if let Some(encoding) = decoded.guessed {
            let warning = Diagnostic::in_file(&file, format!("not UTF-8; read as {encoding}"));
            grammar.warnings.push((None, warning.into_warning()));
        }
        Ok(grammar)
    }

    /// Reads a grammar from text; `file` is the name that errors give.
    pub fn from_text(file: &str, text: &str) -> Result<Self, Diagnostics> {
        let text = composed(text);
        if let Some(offset) = first_features(&text) {
            let cause = "this is a feature grammar, and tvar reads only plain context-free ones";
            let help = "write a symbol for each value, as NP_sg and NP_pl; `tvar chunk` has variables for agreement";
            return Err(Diagnostic::at(file, &text, offset, cause)
                .with_help(help)
                .into());
        }
        let mut reader = Reader::new(file, &text);
        let lexer = Lexer::new(&text).with_heads(reader.heads.clone());
        let mut statement = Vec::new();
        for (offset, token) in lexer.chain([(text.len(), Token::End)]) {
            if token != Token::End {
                statement.push((offset, token));
                continue;
            }
            reader.statement(&statement);
            statement.clear();
        }
        reader.finish()
    }
}

impl FromStr for Grammar {
    type Err = Diagnostics;

    fn from_str(text: &str) -> Result<Self, Diagnostics> {
        Self::from_text("<grammar>", text)
    }
}

/// Where a symbol first has features, as in NLTK's `NP[NUM=?n]` or `V[+AUX]`.
fn first_features(text: &str) -> Option<usize> {
    let mut end_of_symbol = None;
    for (offset, token) in Lexer::new(text) {
        if let Token::Weight(inside) = token
            && end_of_symbol == Some(offset)
        {
            let is_switch = inside
                .strip_prefix(['+', '-'])
                .is_some_and(|name| name.starts_with(char::is_alphabetic));
            if inside.contains('=') || is_switch {
                return Some(offset);
            }
        }
        end_of_symbol = match token {
            Token::Bare(name) => Some(offset + name.len()),
            _ => None,
        };
    }
    None
}

struct Reader<'t> {
    file: &'t str,
    text: &'t str,
    heads: FxHashSet<&'t str>,
    quotes_terminals: bool,
    /// Bare terminals at their first mention.
    bare: Vec<(usize, Symbol)>,
    grammar: Grammar,
    errors: Vec<Diagnostic>,
}

impl<'t> Reader<'t> {
    fn new(file: &'t str, text: &'t str) -> Self {
        let mut heads = FxHashSet::default();
        let mut quotes_terminals = false;
        let mut previous = Token::End;
        for (_, token) in Lexer::new(text) {
            if let (Token::Bare(name), Token::Arrow) = (&previous, &token) {
                heads.insert(*name);
            }
            quotes_terminals |= matches!(token, Token::Quoted(_));
            previous = token;
        }
        Self {
            file,
            text,
            heads,
            quotes_terminals,
            bare: Vec::new(),
            grammar: Grammar::new(),
            errors: Vec::new(),
        }
    }

    fn at(&self, offset: usize, cause: &str) -> Diagnostic {
        Diagnostic::at(self.file, self.text, offset, cause)
    }

    fn error(&mut self, offset: usize, cause: &str, help: &str) {
        if self.errors.len() < MOST_ERRORS {
            self.errors.push(self.at(offset, cause).with_help(help));
        }
    }

    fn warn(&mut self, offset: usize, about: Option<Symbol>, cause: &str, help: &str) {
        if self.grammar.warnings.len() < MOST_ERRORS {
            let warning = self.at(offset, cause).with_help(help).into_warning();
            self.grammar.warnings.push((about, warning));
        }
    }

    fn statement(&mut self, tokens: &[Located<'t>]) {
        const SHAPE: &str = "a rule looks like `S -> NP VP | 'a'`";
        match tokens {
            [] => {}
            [(at, Token::Bare(name)), (_, Token::Arrow), ..] if is_reserved(name) => {
                self.error(*at, &format!("`{name}` cannot head a rule"), SHAPE);
            }
            [(_, Token::Bare(head)), (_, Token::Arrow), body @ ..] => self.rule(head, body),
            [(at, Token::Bare(name)), rest @ ..] if name.starts_with('%') => {
                self.directive(*at, name, rest);
            }
            [(_, Token::Bare(_)), (at, Token::Bare("==>")), ..] => {
                let help = "this is FreeLing's notation, which `tvar chunk` reads";
                self.error(*at, "expected `->` or `→`, found `==>`", help);
            }
            [(at, Token::Bare(head)), rest @ ..] => {
                let next = rest.first().map_or(at + head.len(), |(at, _)| *at);
                let cause = match rest.iter().any(|(_, token)| *token == Token::Arrow) {
                    true => "a rule has exactly one symbol before its arrow",
                    false => "expected `->` or `→` after the head of the rule",
                };
                self.error(next, cause, SHAPE);
            }
            [(at, Token::Bad { cause, help }), ..] => self.error(*at, cause, help),
            [(at, Token::Quoted(_)), ..] => {
                let cause = "a quoted symbol is a terminal and cannot head a rule";
                self.error(*at, cause, "remove the quotes");
            }
            [(at, _), ..] => self.error(*at, "this rule has no head", SHAPE),
        }
    }

    fn directive(&mut self, at: usize, name: &str, rest: &[Located<'t>]) {
        match (name, rest) {
            // NLTK's own grammars write `% start S`.
            ("%", [(_, Token::Bare("start")), rest @ ..]) => self.directive(at, "%start", rest),
            ("%start", [(at, Token::Bare(_))]) if self.grammar.start.is_some() => {
                self.error(*at, "the start symbol is named twice", "keep one `%start`");
            }
            ("%start", [(_, Token::Bare(start))]) if self.heads.contains(start) => {
                let start = self.grammar.nonterminal(start);
                self.grammar.set_start(start);
            }
            ("%start", [(at, Token::Bare(start))]) => {
                let help = crate::diagnostic::remedy_for(start, self.heads.iter().copied());
                let cause = format!("the start symbol `{start}` heads no rule");
                self.error(*at, &cause, &help);
            }
            ("%version", [(_, Token::Bare(VERSION))]) => {}
            ("%version", [(at, Token::Bare(other))]) => {
                let cause = format!("cannot read version {other} of the notation");
                self.error(*at, &cause, &format!("this tvar reads version {VERSION}"));
            }
            _ => {
                let help =
                    "the directives are `%start SYMBOL` and `%version 1`; comments begin with `#`";
                self.error(at, "cannot read this directive", help);
            }
        }
    }

    fn rule(&mut self, head: &str, body: &[Located<'t>]) {
        let head = self.grammar.nonterminal(head);
        if matches!(body, [(_, Token::Bare(NO_RULES))]) {
            return;
        }
        for alternative in body.split(|(_, token)| *token == Token::Bar) {
            let (tokens, weight) = match alternative {
                [tokens @ .., (at, Token::Weight(weight))] => (tokens, self.weight(*at, weight)),
                tokens => (tokens, 1.0),
            };
            let body: Vec<Symbol> = tokens.iter().filter_map(|it| self.symbol(it)).collect();
            let rule = self.grammar.add_weighted_rule(head, &body, weight);
            let kept = self.grammar.rule(rule).weight;
            if let Some((at, _)) = alternative.first().filter(|_| kept != weight) {
                let help = format!("its first weight, {kept}, is kept");
                self.warn(
                    *at,
                    None,
                    "this rule is repeated with another weight",
                    &help,
                );
            }
        }
    }

    fn weight(&mut self, at: usize, text: &str) -> f64 {
        let weight = text.trim().replace(',', ".").parse().ok();
        let weight = weight.filter(|weight| (0.0..=1.0).contains(weight));
        weight.unwrap_or_else(|| {
            let help = "a weight is a number from 0 to 1, such as [0.4]; write the terminal as '['";
            self.error(at, "this is not a weight", help);
            1.0
        })
    }

    fn symbol(&mut self, (at, token): &Located<'t>) -> Option<Symbol> {
        let (cause, help) = match token {
            Token::Bare(name) if EMPTY.contains(name) => return None,
            Token::Bare(NO_RULES) => ("`∅` must be the whole body", "the empty string is `ε`"),
            Token::Bare(name) if self.heads.contains(name) => {
                return Some(self.grammar.nonterminal(name));
            }
            Token::Bare(name) => {
                let known = self.grammar.symbols().len();
                let terminal = self.grammar.terminal(name);
                if terminal.index() == known {
                    self.bare.push((*at, terminal));
                }
                return Some(terminal);
            }
            Token::Quoted(name) => return (!name.is_empty()).then(|| self.grammar.terminal(name)),
            Token::Bad { cause, help } => (*cause, *help),
            Token::Weight(_) => (
                "a weight must end its alternative",
                "separate alternatives with `|`",
            ),
            Token::Arrow | Token::Bar | Token::End => (
                "a second arrow in one rule",
                "separate rules with `;` or a new line; write the terminal as '->'",
            ),
        };
        self.error(*at, cause, help);
        None
    }

    /// Why a bare terminal was probably meant as something else.
    fn doubt(&self, name: &str) -> Option<&'static str> {
        let mut letters = each_letter(name);
        let first = letters.next().filter(|first| first.len() < name.len())?;
        let is_symbol =
            |it: &str| self.heads.contains(it) || self.grammar.find_terminal(it).is_some();
        if name.starts_with(['‘', '’', '“', '„', '‚']) && name.ends_with(['‘', '’', '“', '”'])
        {
            Some("only straight quotes, ' and \", enclose a terminal")
        } else if self.heads.contains(first) && letters.all(is_symbol) {
            Some("put spaces between symbols; quote it if it is one terminal")
        } else if self.quotes_terminals && name.starts_with(char::is_uppercase) {
            Some("give it a rule or mend its spelling; quote it if it is a terminal")
        } else {
            None
        }
    }

    fn finish(mut self) -> Result<Grammar, Diagnostics> {
        if self.errors.len() == MOST_ERRORS {
            let cause = format!("only the first {MOST_ERRORS} errors are listed");
            self.errors.push(Diagnostic::in_file(self.file, cause));
        }
        if self.errors.is_empty() && self.grammar.start().is_none() {
            let error = Diagnostic::in_file(self.file, "the grammar has no rules");
            self.errors.push(error);
        }
        if !self.errors.is_empty() {
            return Err(self.errors.into_iter().collect());
        }
        for (at, terminal) in std::mem::take(&mut self.bare) {
            let name = self.grammar.name(terminal);
            if let Some(help) = self.doubt(name) {
                let cause = format!("`{name}` heads no rule, so it is read as a terminal");
                self.warn(at, Some(terminal), &cause, help);
            }
        }
        Ok(self.grammar)
    }
}

pub(super) fn is_reserved(name: &str) -> bool {
    EMPTY.contains(&name) || name == NO_RULES
}
