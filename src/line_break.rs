//! Words that a hyphen breaks at the end of a line, as text from PDF files has them.
//!
//! Such a word is one token, whose place in the input includes the break. The analyzer reads it,
//! and the formats write it, without the break.

use std::borrow::Cow;

const HYPHENS: [char; 3] = ['-', '\u{2010}', '\u{AD}'];
/// The most bytes of a line's end and of the next line's indentation.
const LONGEST_SPACE: usize = 40;

fn is_space(found: char) -> bool {
    matches!(found, ' ' | '\t' | '\r' | '\n')
}

/// The length of the hyphen, the line end and the indentation that `text` starts with.
pub(crate) fn length(text: &str) -> Option<usize> {
    let after_hyphen = text.strip_prefix(HYPHENS)?;
    let next_line = after_hyphen
        .strip_prefix('\n')
        .or_else(|| after_hyphen.strip_prefix("\r\n"))?;
    let rest = next_line.trim_start_matches([' ', '\t']);
    (after_hyphen.len() - rest.len() <= LONGEST_SPACE).then_some(text.len() - rest.len())
}

/// Whether the text may end inside a break, so that its last word goes on.
pub(crate) fn may_be_open(text: &str) -> bool {
    let spaces = text.chars().rev().take(LONGEST_SPACE);
    let spaces = spaces.take_while(|&found| is_space(found)).count();
    let (trimmed, space) = text.split_at(text.len() - spaces);
    let before_hyphen = trimmed.strip_suffix(HYPHENS);
    before_hyphen.is_some_and(|word| word.ends_with(char::is_alphabetic))
        && space.matches('\n').count() < 2
}

/// Whether some word of the text is followed by a plain hyphen and a line end.
pub(crate) fn occurs_in(text: &str) -> bool {
    memchr::memchr_iter(b'-', text.as_bytes())
        .any(|at| length(&text[at..]).is_some() && text[..at].ends_with(char::is_alphabetic))
}

/// The token without its breaks.
pub(crate) fn unbroken(token: &str) -> Cow<'_, str> {
    if !token.as_bytes().contains(&b'\n') {
        return token.into();
    }
    let mut whole = String::new();
    let mut rest = token;
    while let Some(first) = rest.chars().next() {
        let skipped = length(rest).unwrap_or_else(|| {
            whole.push(first);
            first.len_utf8()
        });
        rest = &rest[skipped..];
    }
    whole.into()
}
