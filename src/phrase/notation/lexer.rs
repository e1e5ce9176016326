//! Cuts a grammar into tokens.

use std::borrow::Cow;

const ARROW: &str = "==>";
/// Bytes. It bounds the search for a closing bracket.
const LONGEST_BRACKETS: usize = 2000;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind<'t> {
    /// As written, with its backslashes and variables.
    Name(&'t str),
    Qualifier(Qualifier),
    Directive(&'t str),
    Cost(&'t str),
    Arrow,
    Bar,
    Comma,
    Plus,
    Dot,
    /// An opening bracket with no closing one on its line.
    Unclosed(char),
}

#[derive(Clone, Debug)]
pub(super) struct Token<'t> {
    pub(super) kind: Kind<'t>,
    pub(super) offset: usize,
}

/// A condition on a word's form, in `( )`, or on its lemma, in `< >`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Qualifier {
    pub(crate) is_of_form: bool,
    pub(crate) is_negated: bool,
    pub(crate) notation: Notation,
    pub(crate) text: String,
}

impl Qualifier {
    /// Whether FreeLing lacks this kind of qualifier.
    pub(super) fn is_addition(&self) -> bool {
        self.is_negated || self.notation == Notation::Regex
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Notation {
    Word,
    File,
    Regex,
}

pub(super) fn tokens(text: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let mut offset = 0;
    while let Some(first) = text[offset..].chars().next() {
        let rest = &text[offset..];
        let (kind, length) = match first {
            '%' => (None, rest.find(['\n', '\r']).unwrap_or(rest.len())),
            _ if first.is_whitespace() => (None, first.len_utf8()),
            _ => {
                let (kind, length) = token(rest, first);
                (Some(kind), length)
            }
        };
        tokens.extend(kind.map(|kind| Token { kind, offset }));
        offset += length;
    }
    tokens
}

fn token(rest: &str, first: char) -> (Kind<'_>, usize) {
    match first {
        '|' => (Kind::Bar, 1),
        ',' => (Kind::Comma, 1),
        '+' => (Kind::Plus, 1),
        '.' => (Kind::Dot, 1),
        '(' | '<' => qualifier(rest, first).unwrap_or((Kind::Unclosed(first), 1)),
        '@' | '~' => {
            let name = &rest[1..=name_length(&rest[1..])];
            let kind = match first {
                '@' => Kind::Directive(name),
                _ => Kind::Cost(name),
            };
            (kind, 1 + name.len())
        }
        _ if rest.starts_with(ARROW) => (Kind::Arrow, ARROW.len()),
        _ => {
            let length = name_length(rest);
            (Kind::Name(&rest[..length]), length)
        }
    }
}

fn rest_of_line(text: &str) -> &str {
    let ends = |&(at, found): &(usize, char)| found == '\n' || at >= LONGEST_BRACKETS;
    (text.char_indices().find(ends)).map_or(text, |(at, _)| &text[..at])
}

fn name_length(text: &str) -> usize {
    let mut at = 0;
    while let Some(found) = text[at..].chars().next() {
        let rest = &text[at + found.len_utf8()..];
        let through = |closer: char| {
            let stops = |it: char| it == closer || it.is_whitespace();
            let (end, stop) =
                (rest.char_indices()).find(|it| stops(it.1) || it.0 >= LONGEST_BRACKETS)?;
            (stop == closer && end < LONGEST_BRACKETS).then_some(end + 1)
        };
        let taken = match found {
            '\\' => rest.chars().next().map(char::len_utf8),
            '[' => through(']'),
            '{' => through('}'),
            '"' if at == 0 => rest_of_line(rest).find('"').map(|end| end + 1),
            ',' | '|' | '.' | '%' | '(' | '<' => break,
            _ if found.is_whitespace() || text[at..].starts_with(ARROW) => break,
            _ => None,
        };
        at += found.len_utf8() + taken.unwrap_or(0);
    }
    at
}

fn qualifier(text: &str, opener: char) -> Option<(Kind<'static>, usize)> {
    let closer = if opener == '(' { ')' } else { '>' };
    let inside = rest_of_line(&text[1..]);
    let plain = inside.strip_prefix('!').unwrap_or(inside);
    let between = |mark: char, notation| {
        let rest = plain
            .strip_prefix(mark)
            .filter(|it| !it.starts_with(closer));
        let (text, after) = rest?.split_once(&format!("{mark}{closer}"))?;
        Some((notation, text, after))
    };
    // The first character is never the closing bracket, so that `Fpt())` can be written.
    let word = || {
        let (end, _) = inside.char_indices().skip(1).find(|it| it.1 == closer)?;
        Some((Notation::Word, &inside[..end], &inside[end + 1..]))
    };
    let marked = between('"', Notation::File).or_else(|| between('/', Notation::Regex));
    let (notation, text, after) = marked.or_else(word)?;
    let qualifier = Qualifier {
        is_of_form: opener == '(',
        is_negated: marked.is_some() && plain.len() < inside.len(),
        notation,
        text: text.to_owned(),
    };
    Some((Kind::Qualifier(qualifier), 1 + inside.len() - after.len()))
}

/// A name without its backslashes, and whether it ended in the wildcard `*`.
pub(crate) fn unescaped(name: &str) -> (Cow<'_, str>, bool) {
    if !name.as_bytes().contains(&b'\\') {
        let beginning = name.strip_suffix('*');
        return (beginning.unwrap_or(name).into(), beginning.is_some());
    }
    let mut plain = String::new();
    let mut rest = name.chars();
    while let Some(found) = rest.next() {
        match found {
            '\\' => plain.extend(rest.next()),
            '*' if rest.as_str().is_empty() => return (plain.into(), true),
            _ => plain.push(found),
        }
    }
    (plain.into(), false)
}
