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

/// Visits the place of each byte below 16 from `from` on, which takes in tabs and line ends. Lines
/// of one word are too short for a call to `memchr` each, so this marks 64 bytes at a time.
#[inline(always)]
pub(super) fn for_each_control(bytes: &[u8], from: usize, mut visit: impl FnMut(usize)) {
    const EACH: u64 = 0x0101_0101_0101_0101;
    /// Gathers the lowest bits of all eight bytes in the highest.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let marks_of = |word: &[u8; 8]| {
        let high_halves = u64::from_le_bytes(*word) >> 4 & (EACH * 0x0F);
        (!(high_halves + EACH * 0x0F) >> 4 & EACH).wrapping_mul(GATHER) >> 56
    };
    let (blocks, rest) = bytes[from..].as_chunks::<64>();
    let mut last = [u8::MAX; 64];
    last[..rest.len()].copy_from_slice(rest);
    for (number, block) in blocks.iter().chain([&last]).enumerate() {
        let words = block.as_chunks().0.iter().rev();
        let mut marks = words.fold(0, |marks, word| marks << 8 | marks_of(word));
        while marks != 0 {
            visit(from + 64 * number + marks.trailing_zeros() as usize);
            marks &= marks - 1;
        }
    }
}
