//! Splits a grammar's text into tokens.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

pub(super) const ARROWS: [&str; 4] = ["->", "→", "⟶", "-->"];
pub(super) const EMPTY: [&str; 3] = ["ε", "λ", "ϵ"];
/// The body of a non-terminal that has no rules.
pub(super) const NO_RULES: &str = "∅";

const QUOTES: [char; 2] = ['\'', '"'];
const LINE_ENDS: [char; 2] = ['\n', '\r'];

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token<'t> {
    Bare(&'t str),
    Quoted(Cow<'t, str>),
    /// What stands between square brackets.
    Weight(&'t str),
    Arrow,
    Bar,
    /// The end of a line, or `;`.
    End,
    Bad {
        cause: &'static str,
        help: &'static str,
    },
}

/// Yields each token with its byte offset.
pub(super) struct Lexer<'t> {
    text: &'t str,
    rest: &'t str,
    /// The symbols that head rules, as far as they are known.
    heads: FxHashSet<&'t str>,
}

impl<'t> Lexer<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        let rest = text.trim_start_matches('\u{feff}');
        Self {
            text,
            rest,
            heads: FxHashSet::default(),
        }
    }

    /// Only the heads tell NLTK's `A'b'`, which is two symbols, from a textbook's `E'` and `N''`.
    pub(super) fn with_heads(self, heads: FxHashSet<&'t str>) -> Self {
        Self { heads, ..self }
    }

    fn take(&mut self, length: usize) -> &'t str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn take_line(&mut self) {
        self.take(self.rest.find(LINE_ENDS).unwrap_or(self.rest.len()));
    }

    /// Skips spaces, a comment, and a line end that a backslash cancels.
    fn skip_blanks(&mut self) {
        let blank = |c: char| c.is_whitespace() && !LINE_ENDS.contains(&c);
        loop {
            self.rest = self.rest.trim_start_matches(blank);
            if self.rest.starts_with('#') {
                self.take_line();
            }
            let after = self.rest.strip_prefix('\\');
            let after = after.map(|after| after.trim_start_matches(blank));
            match after.and_then(|it| it.strip_prefix("\r\n").or(it.strip_prefix(LINE_ENDS))) {
                Some(next_line) => self.rest = next_line,
                None => return,
            }
        }
    }

    /// A line that begins with `|` goes on with the rule before it.
    fn line_end(&mut self) -> Token<'t> {
        while self.rest.starts_with(LINE_ENDS) {
            self.take(1);
            self.skip_blanks();
        }
        match self.rest.starts_with('|') {
            true => self.single(Token::Bar),
            false => Token::End,
        }
    }

    fn single(&mut self, token: Token<'t>) -> Token<'t> {
        self.take(1);
        token
    }

    fn enclosed(&mut self, close: char) -> Option<&'t str> {
        self.take(1);
        let end = self.rest.find([close, '\n', '\r']);
        let Some(end) = end.filter(|&end| self.rest[end..].starts_with(close)) else {
            self.take_line();
            return None;
        };
        Some(&self.take(end + 1)[..end])
    }

    /// `$'…'`, the one kind of quotes in which a backslash escapes.
    fn escaped(&mut self) -> Option<String> {
        let mut name = String::new();
        let mut chars = self.rest["$'".len()..].chars();
        while let Some(c) = chars.next().filter(|c| !LINE_ENDS.contains(c)) {
            name.push(match c {
                '\'' => {
                    self.rest = chars.as_str();
                    return Some(name);
                }
                '\\' => match chars.next() {
                    Some('n') => '\n',
                    Some('r') => '\r',
                    Some('t') => '\t',
                    Some(other) => other,
                    None => break,
                },
                _ => c,
            });
        }
        self.take_line();
        None
    }

    fn bare(&mut self) -> Token<'t> {
        let ends = |&(at, c): &(usize, char)| {
            c.is_whitespace() || matches!(c, '|' | ';' | '[') || arrow(&self.rest[at..]).is_some()
        };
        let end = self.rest.char_indices().find(ends);
        let whole = &self.rest[..end.map_or(self.rest.len(), |(at, _)| at)];
        let length = self.head_before_quote(whole).unwrap_or(whole.len());
        Token::Bare(self.take(length))
    }

    /// The length of a head that `bare` starts with, if a quoted terminal follows it at once.
    fn head_before_quote(&self, bare: &str) -> Option<usize> {
        let length = bare.find(QUOTES)?;
        if self.heads.contains(bare) || !self.heads.contains(&bare[..length]) {
            return None;
        }
        let quote = char::from(bare.as_bytes()[length]);
        let inside = &self.rest[length + 1..];
        let end = inside.find([quote, '\n', '\r'])?;
        (end > 0 && inside[end..].starts_with(quote)).then_some(length)
    }
}

fn arrow(text: &str) -> Option<&'static str> {
    ARROWS.into_iter().find(|arrow| text.starts_with(arrow))
}

impl<'t> Iterator for Lexer<'t> {
    type Item = (usize, Token<'t>);

    fn next(&mut self) -> Option<Self::Item> {
        const OPEN_QUOTE: Token<'_> = Token::Bad {
            cause: "this quote is not closed",
            help: "close it on the same line; write an apostrophe as \"'\"",
        };
        const OPEN_WEIGHT: Token<'_> = Token::Bad {
            cause: "this `[` is not closed",
            help: "a weight looks like [0.4]; write the terminal as '['",
        };
        self.skip_blanks();
        let offset = self.text.len() - self.rest.len();
        let token = match self.rest.chars().next()? {
            '\n' | '\r' => self.line_end(),
            ';' => self.single(Token::End),
            '|' => self.single(Token::Bar),
            '[' => self.enclosed(']').map_or(OPEN_WEIGHT, Token::Weight),
            quote @ ('\'' | '"') => {
                (self.enclosed(quote)).map_or(OPEN_QUOTE, |name| Token::Quoted(name.into()))
            }
            '$' if self.rest.starts_with("$'") => {
                (self.escaped()).map_or(OPEN_QUOTE, |name| Token::Quoted(name.into()))
            }
            _ => match arrow(self.rest) {
                Some(arrow) => {
                    self.take(arrow.len());
                    Token::Arrow
                }
                None => self.bare(),
            },
        };
        Some((offset, token))
    }
}
