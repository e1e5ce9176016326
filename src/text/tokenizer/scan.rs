//! Where one token ends. Every look ahead is bounded or consumed, so the time is linear.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;

use super::rules::Rules;
use super::{address, number};
use crate::encoding::is_invisible;
use crate::line_break;

pub(super) fn is_word_character(found: char) -> bool {
    match found {
        '\0'..='\x7F' => found.is_ascii_alphanumeric(),
        // Latin letters with accents, without the search in Unicode's tables.
        '\u{C0}'..='\u{24F}' => !matches!(found, '×' | '÷'),
        _ => found.is_alphanumeric(),
    }
}

pub(super) fn is_superscript(found: char) -> bool {
    matches!(found, '¹' | '²' | '³' | '⁰' | '⁴'..='⁹')
}

/// The length in bytes of the token that `text` starts with. `is_section` tells that it follows a
/// section sign, where letters after a number are no unit.
pub(super) fn token_length(
    rules: &Rules,
    text: &str,
    in_brackets: bool,
    is_section: bool,
) -> usize {
    let word = word_length(text);
    let starts_with_digit = text.as_bytes()[0].is_ascii_digit();
    // Most tokens are a word or one mark, with a space in sight.
    match text.as_bytes()[word..] {
        [b' ' | b'\n', ..] | [b',' | b'.', b' ' | b'\n', ..] if word > 0 && !starts_with_digit => {
            return without_footnote(rules, &text[..word]).len();
        }
        [b'!'..=b'~', b' ' | b'\n', ..] if word == 0 => return 1,
        _ => {}
    }
    address::length(rules, text)
        .or_else(|| number::outline_length(text))
        .or_else(|| glued_length(text, word))
        .or_else(|| number::item_label_length(text).filter(|_| !in_brackets))
        .unwrap_or_else(|| match word {
            0 => text.graphemes(true).next().map_or(text.len(), str::len),
            _ if starts_with_digit => {
                let number = number::length(text, rules.parts_thousands);
                // The last digit leads on to letters, as in `2,5letý`.
                let end = number - 1 + word_length(&text[number - 1..]);
                let is_unit = |unit| !is_section && rules.is_unit(unit);
                number::before_unit(&text[..end], is_unit).len()
            }
            _ => broken_length(rules, text, word)
                .or_else(|| joined_length(rules, text, word))
                .unwrap_or_else(|| without_footnote(rules, &text[..word]).len()),
        })
}

/// A word without the raised number of a footnote. The power of a unit stays (*km²*).
fn without_footnote<'t>(rules: &Rules, word: &'t str) -> &'t str {
    if word.as_bytes().last().is_some_and(u8::is_ascii) {
        return word;
    }
    let letters = word.trim_end_matches(is_superscript);
    let has_footnote = letters.len() < word.len() && letters.chars().count() > 1;
    if has_footnote && !rules.is_unit(letters) {
        letters
    } else {
        word
    }
}

/// Letters and digits with their accents, and with apostrophes between letters.
pub(super) fn word_length(text: &str) -> usize {
    let plain = plain_letters(text.as_bytes());
    if matches!(text.as_bytes().get(plain), Some(b' ' | b'\n' | b',' | b'.')) {
        return plain;
    }
    let mut end = plain;
    for (at, found) in text[plain..].char_indices() {
        let at = plain + at;
        let continues = |is_next: fn(char) -> bool| {
            at > 0 && text[at + found.len_utf8()..].starts_with(is_next)
        };
        if is_word_character(found)
            || (at > 0 && !found.is_ascii() && is_combining_mark(found))
            || (matches!(found, '\'' | '’') && continues(char::is_alphabetic))
        {
            end = at + found.len_utf8();
        } else if at == 0 || !is_invisible(found) {
            break;
        }
    }
    end
}

/// The bytes of the ASCII letters and digits, and of the Latin letters up to U+017F, that `text`
/// starts with. Most words have nothing else, and need no decoding.
fn plain_letters(text: &[u8]) -> usize {
    // A table spares a branch on whether each letter has an accent, which cannot be predicted.
    const WIDTHS: [u8; 256] = {
        let mut widths = [0; 256];
        let mut byte = 0;
        while byte < 0xC6_u8 {
            widths[byte as usize] = match byte {
                0xC3.. => 2,
                _ => byte.is_ascii_alphanumeric() as u8,
            };
            byte += 1;
        }
        widths
    };
    let mut at = 0;
    while let [first, second, ..] = text[at..] {
        let width = WIDTHS[usize::from(first)];
        // These two are the signs × and ÷.
        let is_sign = (first == 0xC3) & ((second == 0x97) | (second == 0xB7));
        if (width == 0) | is_sign {
            break;
        }
        at += usize::from(width);
    }
    at
}

/// A word, and the rest of it on the next line. The hyphen is a real one if it stands between two
/// words that do not make a listed one (*česko-německý*).
fn broken_length(rules: &Rules, text: &str, word: usize) -> Option<usize> {
    let second_start = word + line_break::length(&text[word..])?;
    let rest = &text[second_start..];
    let (first, second) = (&text[..word], &rest[..word_length(rest)]);
    let vocabulary = rules.vocabulary.as_ref()?;
    let is_in_capitals = !first.contains(char::is_lowercase);
    let goes_on = first.ends_with(char::is_alphabetic)
        && second.starts_with(|found: char| found.is_lowercase() || is_in_capitals)
        && second.starts_with(char::is_alphabetic);
    let is_one_word = || {
        text[word..].starts_with('\u{AD}')
            || vocabulary.is_listed(&[first, second].concat())
            || !(vocabulary.is_known(first) && vocabulary.is_known(second))
    };
    (goes_on && is_one_word()).then_some(second_start + second.len())
}

/// A word, and what follows its hyphen if the language lists it as one word (*e-mail*).
fn joined_length(rules: &Rules, text: &str, word: usize) -> Option<usize> {
    const HYPHENS: [char; 3] = ['-', '\u{2010}', '\u{2011}'];
    let rest = text[word..].strip_prefix(HYPHENS)?;
    let second = word_length(rest);
    let end = text.len() - rest.len() + second;
    let spelling: String = text[..end].replace(HYPHENS, "-").nfc().collect();
    let spelling = spelling.to_lowercase();
    let mut listed = rules.joined.iter();
    (second > 0 && listed.any(|start| spelling.starts_with(start))).then_some(end)
}

/// What an underscore glues together is one token: `file_name`, `§_2_odst._1`.
fn glued_length(text: &str, word: usize) -> Option<usize> {
    let section_sign = |text: &str| text.starts_with('§').then_some('§'.len_utf8());
    let first = section_sign(text).or((word > 0).then_some(word))?;
    let (mut end, mut last) = (first, first);
    loop {
        let after_marks = text[end..].trim_start_matches(['.', ',', ')']);
        let in_number = || text[end..].strip_prefix('/').filter(|_| end > first);
        let Some(rest) = after_marks.strip_prefix('_').or_else(in_number) else {
            break;
        };
        match section_sign(rest).unwrap_or_else(|| word_length(rest)) {
            0 => break,
            part => (end, last) = (text.len() - rest.len() + part, part),
        }
    }
    let ends_in_label = last == 1 && number::item_label_length(&text[end - 1..]).is_some();
    (end > first).then_some(end + usize::from(ends_in_label))
}
