//! The lines of a vertical file: a token, markup, or nothing.

use std::ops::Range;

use crate::encoding::is_invisible;

pub(super) enum VerticalLine {
    Blank,
    Markup {
        ends_sentence: bool,
    },
    /// The token's place in the line.
    Token(Range<usize>),
}

impl VerticalLine {
    pub(super) fn of(line: &str) -> Self {
        let is_gap = |found: char| found.is_whitespace() || is_invisible(found);
        let content = line.trim_start_matches(is_gap);
        if content.is_empty() {
            return Self::Blank;
        }
        if is_markup(content) {
            let ends_sentence =
                matches!(content.trim_end(), "</s>" | "<s>") || content.starts_with("<s ");
            return Self::Markup { ends_sentence };
        }
        let start = line.len() - content.len();
        let form = content.split('\t').next().unwrap_or(content);
        Self::Token(start..start + form.trim_end_matches(is_gap).len())
    }
}

/// Whether a line is markup of a corpus vertical file.
pub(crate) fn is_markup(line: &str) -> bool {
    line.strip_prefix('<').is_some_and(|rest| {
        rest.starts_with(|first: char| first.is_alphabetic() || "/?!_".contains(first))
            && rest.trim_end().ends_with('>')
    })
}

/// Whether a token surely has nothing to trim and is no markup: its first and last characters are
/// visible ASCII or Latin letters. It does not branch on them, since they cannot be predicted.
#[inline]
pub(crate) fn has_plain_edges(bytes: &[u8]) -> bool {
    let is_visible = |byte: u8| byte.wrapping_sub(b'!') <= b'~' - b'!';
    let leads_latin = |byte: u8| byte.wrapping_sub(0xC3) <= 2;
    let (Some(&first), Some(&last)) = (bytes.first(), bytes.last()) else {
        return false;
    };
    let before_last = bytes[bytes.len().saturating_sub(2)];
    (is_visible(first) | leads_latin(first))
        & (first != b'<')
        & (is_visible(last) | leads_latin(before_last))
}

/// Lines of one word are too short for a search each, so text is looked at in blocks of this size.
pub(super) const BLOCK: usize = u64::BITS as usize;

/// A bit for each byte below 16, which takes in tabs and line ends.
#[inline(always)]
pub(super) fn controls(block: &[u8; BLOCK]) -> u64 {
    const EACH: u64 = 0x0101_0101_0101_0101;
    /// Gathers the lowest bits of all eight bytes in the highest.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let marks_of = |word: &[u8; 8]| {
        let high_halves = u64::from_le_bytes(*word) >> 4 & (EACH * 0x0F);
        (!(high_halves + EACH * 0x0F) >> 4 & EACH).wrapping_mul(GATHER) >> 56
    };
    let words = block.as_chunks().0.iter().rev();
    words.fold(0, |marks, word| marks << 8 | marks_of(word))
}

/// Whether there are only line ends, visible ASCII and Latin letters, and no markup. A line that
/// lies in such blocks is a token as it stands, unless it is empty.
#[inline(always)]
pub(super) fn has_only_tokens(block: &[u8; BLOCK]) -> bool {
    let is_visible = |byte: u8| (b'!'..=0xC5).contains(&byte) & (byte != 0x7F) & (byte != 0xC2);
    let is_plain = |byte: u8| (is_visible(byte) & (byte != b'<')) | (byte == b'\n');
    // With no early exit, the loop runs on many bytes at once.
    block.iter().fold(true, |all, &byte| all & is_plain(byte))
}
