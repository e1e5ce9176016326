//! Emoticons and emoji.

use rustc_hash::FxHashMap;

use super::scan::is_word_character;

/// A language's emoticons, by their first two bytes.
#[derive(Clone, Debug, Default)]
pub(super) struct Emoticons {
    by_start: FxHashMap<[u8; 2], Vec<String>>,
    /// A bit for each first byte and for each second one, which spares most tokens the search.
    first_bytes: u128,
    second_bytes: u128,
}

fn bit(byte: u8) -> u128 {
    1 << (u32::from(byte) % u128::BITS)
}

impl Emoticons {
    /// One character is a token anyway.
    pub(super) fn add(&mut self, emoticon: &str) {
        if let Some(&start) = emoticon.as_bytes().first_chunk() {
            self.first_bytes |= bit(start[0]);
            self.second_bytes |= bit(start[1]);
            self.by_start
                .entry(start)
                .or_default()
                .push(emoticon.to_owned());
        }
    }

    /// The length of the longest one that `text` starts with.
    #[inline]
    pub(super) fn length(&self, text: &str, is_spaced: bool) -> Option<usize> {
        let start @ [first, second] = *text.as_bytes().first_chunk()?;
        if (self.first_bytes & bit(first) == 0) | (self.second_bytes & bit(second) == 0) {
            return None;
        }
        let listed = self.by_start.get(&start)?;
        let found = listed.iter().map(|one| length_of(one, text, is_spaced));
        found.flatten().max()
    }
}

/// It takes in any repeats of its mouth: `:-)))`.
fn length_of(emoticon: &str, text: &str, is_spaced: bool) -> Option<usize> {
    let mouth = emoticon.chars().next_back()?;
    let after = text.strip_prefix(emoticon)?.trim_start_matches(mouth);
    // The same marks have other uses next to a word or a number: `:(viz)`, `<3,5`, `*Pozor:*`.
    let goes_on = after.starts_with(is_word_character)
        || (mouth.is_ascii_digit() && starts_with_fraction(after));
    let may_be_glued = matches!(mouth, '(' | ')') || mouth.is_uppercase() || emoticon.contains('-');
    let stands_apart = (is_spaced || may_be_glued) && (mouth == ')' || !goes_on);
    stands_apart.then_some(text.len() - after.len())
}

fn starts_with_fraction(text: &str) -> bool {
    matches!(text.as_bytes(), [b',' | b'.', b'0'..=b'9', ..])
}

/// Whether the token is a face or another picture, as opposed to an arrow or a tick.
pub(super) fn is_picture(token: &str) -> bool {
    token.starts_with(|first| matches!(first, '☹'..='☻' | '♥' | '❤' | '\u{1F300}'..='\u{1FAFF}'))
}

/// Whether the token is any emoji or symbol from the same blocks of Unicode.
pub(super) fn is_symbol(token: &str) -> bool {
    token.starts_with(|first| first >= '☀' && !is_word_character(first))
}
