//! One line of input to `generate`.

mod csts;

use std::borrow::Cow;

use super::vertical::{has_plain_edges, is_markup};
use crate::encoding::is_invisible;
pub(crate) use csts::is_csts;

#[derive(Default)]
pub(crate) struct Request<'a> {
    pub(crate) lemma: Cow<'a, str>,
    /// Empty for all forms.
    pub(crate) tags: Cow<'a, str>,
}

/// Markup is no request, and is copied to the output.
pub(crate) fn is_passed_on(line: &str) -> bool {
    is_markup(line) && !is_csts(line)
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(|found: char| found.is_whitespace() || is_invisible(found))
}

/// A cell as a spreadsheet saves it.
fn unquoted(cell: &str) -> &str {
    let inside = cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    inside.filter(|inside| !inside.is_empty()).unwrap_or(cell)
}

/// A spreadsheet's comma or semicolon, or majka's colon. One in `3,14`, in `Praha_;G` or in a tag
/// after a space is none.
fn at_list_separator(line: &str) -> Option<(&str, &str)> {
    let (at, separator) = line
        .match_indices([',', ';', ':'])
        .find(|&(at, _)| !line[..at].ends_with('_'))?;
    let lemma = line[..at].trim_end();
    let tags = &line[at + 1..];
    let is_tag = match tags.trim_start().as_bytes() {
        // An attribute and its value.
        [b'a'..=b'z', b'0'..=b'9' | b'A'..=b'Z', ..] => true,
        [b'A'..=b'Z' | b'"' | b'?' | b'[', ..] => separator != ":",
        _ => false,
    };
    let is_request = is_tag && !lemma.is_empty() && !lemma.contains(' ');
    is_request.then(|| (lemma, without_empty_cells(tags, separator)))
}

/// A spreadsheet pads its rows to the widest. The second position of a tag may be a comma.
fn without_empty_cells<'a>(tags: &'a str, separator: &str) -> &'a str {
    let unpadded = tags.trim_end_matches(separator);
    if unpadded.trim().len() > 1 {
        unpadded
    } else {
        tags
    }
}

impl<'a> Request<'a> {
    /// Whether the cells name columns. A tag has a digit, a mark or a second capital.
    pub(crate) fn looks_like_header(&self) -> bool {
        let is_name =
            |cell: &str| cell.chars().count() > 2 && cell.chars().skip(1).all(char::is_lowercase);
        self.lemma.eq_ignore_ascii_case("lemma") && self.tags.is_empty()
            || self.tags.eq_ignore_ascii_case("tag")
            || is_name(&self.tags)
    }

    /// The usual line: a lemma, a tab and tags, with nothing to trim.
    #[inline]
    fn plain(line: &'a str) -> Option<Self> {
        let mut tabs = memchr::memchr_iter(b'\t', line.as_bytes());
        let tab = tabs.next().filter(|_| tabs.next().is_none())?;
        let (lemma, tags) = (&line[..tab], &line[tab + 1..]);
        let is_plain = |cell: &str| has_plain_edges(cell.as_bytes()) & !cell.starts_with('"');
        (is_plain(lemma) & is_plain(tags)).then(|| Self {
            lemma: lemma.into(),
            tags: tags.into(),
        })
    }

    /// Reads a line of CSTS, a lemma and tags with a separator between, or a lemma alone.
    /// Markup and blank lines give an empty lemma.
    pub(crate) fn parse(line: &'a str) -> Result<Self, &'static str> {
        if let Some(plain) = Self::plain(line) {
            return Ok(plain);
        } else if is_passed_on(line) || trimmed(line).is_empty() {
            return Ok(Self::default());
        }
        // A tab at the start follows an empty cell, unless a whole request stands behind it.
        let is_indented = line.trim_start_matches(' ').starts_with('\t');
        let line = trimmed(line);
        if is_csts(line) {
            let (lemma, tags) = csts::lemma_and_tags(line)?;
            return Self::checked(lemma, tags);
        }
        if is_indented && !line.contains(['\t', ' ']) {
            return Err("the lemma is empty");
        }
        let at_space = || {
            let parts = line.rsplit_once(char::is_whitespace);
            // The space in `10 000` is the lemma's own.
            parts.filter(|(_, last)| !last.starts_with(|first: char| first.is_ascii_digit()))
        };
        let (lemma, tags) = line
            .split_once('\t')
            .or_else(|| at_list_separator(line))
            .or_else(at_space)
            .unwrap_or((line, ""));
        Self::checked(
            unquoted(trimmed(lemma)).into(),
            unquoted(trimmed(tags)).into(),
        )
    }

    fn checked(lemma: Cow<'a, str>, tags: Cow<'a, str>) -> Result<Self, &'static str> {
        if lemma.is_empty() {
            Err("the lemma is empty")
        } else if lemma.contains('\t') || tags.contains('\t') {
            Err("a request is a lemma and one tag, and this line has more columns")
        } else if lemma.contains(['\n', '\r']) {
            Err("the lemma holds a line break")
        } else {
            Ok(Self { lemma, tags })
        }
    }
}
