//! Telling encodings apart by their bytes. General detectors need more than a word or a line.

use encoding_rs::{Encoding, ISO_8859_2, UTF_16BE, UTF_16LE, WINDOWS_1250};
use unicode_normalization::char::compose;

/// The bytes of Š, Ť, Ž, š, ť and ž in windows-1250 and in ISO 8859-2. In UTF-8 they continue
/// a character.
const CARONS: &[u8] = b"\x8A\x8D\x8E\x9A\x9D\x9E\xA9\xAB\xAE\xB9\xBB\xBE";

/// UTF-16 with no byte-order mark: in Latin text nearly every other byte is close to zero.
pub(super) fn utf16(start: &[u8]) -> Option<&'static Encoding> {
    const PUNCTUATION_PAGE: u8 = 0x20;
    let units = || start.chunks_exact(2).take(512);
    let fits = |high: usize| {
        let latin = units().filter(|unit| unit[high] <= 3).count();
        let marks = units().filter(|unit| unit[high] == PUNCTUATION_PAGE);
        latin > 0 && 3 * (latin + marks.count()) > 2 * units().count()
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find_map(|(high, encoding)| fits(high).then_some(encoding))
}

/// Whether the bytes are meant as UTF-8, even if some of them are damaged.
pub(super) fn is_utf8(bytes: &[u8]) -> bool {
    /// Legacy text makes a typical UTF-8 sequence far more seldom than once in this many accents.
    const DAMAGED_PER_TYPICAL: usize = 20;
    if let Ok(text) = simdutf8::basic::from_utf8(bytes) {
        return !is_utf8_by_accident(text);
    }
    let (mut typical, mut damaged) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        typical += typical_sequences(chunk.valid());
        damaged += chunk.invalid().len();
    }
    typical * DAMAGED_PER_TYPICAL >= damaged
}

/// Counts characters whose first byte would be a rare letter in a legacy encoding.
pub(super) fn typical_sequences(text: &str) -> usize {
    let is_typical = |&(at, letter): &(usize, char)| {
        matches!(text.as_bytes()[at], 0xC2..=0xC5 | 0xD0 | 0xE2 | 0xF0)
            || (!letter.is_ascii() && is_accent_on(&text[..at], letter))
    };
    text.char_indices().filter(is_typical).count()
}

fn is_accent_on(before: &str, accent: char) -> bool {
    let base = before.chars().next_back();
    base.is_some_and(|base| compose(base, accent).is_some())
}

/// *déšť* in windows-1250 is also valid UTF-8: a `d` and a Chinese character.
fn is_utf8_by_accident(text: &str) -> bool {
    let is_letter = |letter: char| letter.is_ascii_alphabetic();
    let mut beyond_ascii = text.char_indices().filter(|(_, found)| !found.is_ascii());
    beyond_ascii.all(|(at, found)| {
        let (before, after) = (&text[..at], &text[at + found.len_utf8()..]);
        let bytes = &text.as_bytes()[at..at + found.len_utf8()];
        bytes[0] > 0xC5
            && bytes[1..].iter().all(|byte| CARONS.contains(byte))
            && (before.ends_with(is_letter) || after.starts_with(is_letter))
            && !is_accent_on(before, found)
    })
}

/// The likelier legacy encoding; `None` while both give the same text.
pub(super) fn legacy(bytes: &[u8]) -> Option<&'static Encoding> {
    // ISO 8859-2 has only control characters here.
    if bytes.iter().any(|byte| (0x80..0xA0).contains(byte)) {
        return Some(WINDOWS_1250);
    }
    let [windows, iso] =
        [WINDOWS_1250, ISO_8859_2].map(|encoding| encoding.decode_without_bom_handling(bytes).0);
    (windows != iso).then(|| {
        if oddness(&iso) < oddness(&windows) {
            ISO_8859_2
        } else {
            WINDOWS_1250
        }
    })
}

/// How unlike text this is, judged by the characters in which the two encodings differ.
fn oddness(text: &str) -> usize {
    let letters: Vec<char> = [' '].into_iter().chain(text.chars()).chain([' ']).collect();
    let unpaired_quotes = text
        .matches('»')
        .count()
        .abs_diff(text.matches('«').count());
    let misfits = letters.windows(3).map(|window| {
        let (before, found, after) = (window[0], window[1], window[2]);
        let inside_word = before.is_alphabetic() && after.is_alphabetic();
        match found {
            _ if found.is_uppercase() && before.is_lowercase() && !found.is_ascii() => 4,
            '»' | '«' if inside_word => 4,
            '©' | '®' if after.is_alphabetic() || after == '.' => 4,
            '©' | '®' if before.is_uppercase() => 2,
            'µ' if before.is_alphabetic() => 4,
            'ˇ' | '˘' | '˛' | '˝' => 4,
            'Š' | 'Ť' | 'Ž' | 'š' | 'ť' | 'ž' => {
                usize::from(!before.is_alphabetic() && !after.is_alphabetic())
            }
            'ą' | 'Ą' | 'ź' | 'Ź' | 'ś' | 'Ś' => 3,
            'ľ' | 'Ľ' => 2,
            _ => 0,
        }
    });
    misfits.sum::<usize>() + 2 * unpaired_quotes
}
