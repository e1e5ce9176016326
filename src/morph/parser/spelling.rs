//! The chart's text: the typed words, the spellings under which they are looked up, and the lemmas
//! and forms that are spelled from them.

use unicode_normalization::UnicodeNormalization;

use crate::encoding::is_plain_latin;
use crate::image::records::Span;
use crate::line_break;

/// A token of more bytes than this is unknown, which bounds the memory of a chart.
const LONGEST_WORD: usize = 1 << 16;
/// The text is read in pieces of fixed length, which may reach past a word's end.
pub(super) const PADDING: &str = "                                ";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Case {
    /// It does not start with a capital.
    Lower,
    /// `Praha`, and also `McDonald`.
    Capitalized,
    /// `PRAHA`
    Upper,
}

impl Case {
    #[inline(always)]
    pub(crate) fn of(word: &str) -> Self {
        if word.as_bytes().first().is_some_and(u8::is_ascii_lowercase) {
            Self::Lower
        } else {
            Self::of_letters(word)
        }
    }

    fn of_letters(word: &str) -> Self {
        let mut letters = word.chars();
        if !letters.next().is_some_and(char::is_uppercase) {
            Self::Lower
        } else if letters.clone().any(char::is_lowercase) || !letters.any(char::is_uppercase) {
            Self::Capitalized
        } else {
            Self::Upper
        }
    }
}

#[derive(Default)]
pub(crate) struct Text(String);

impl Text {
    #[inline]
    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    #[inline]
    pub(crate) fn get(&self, span: Span) -> &str {
        self.0.get(span.range()).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn between(&self, start: u32, end: u32) -> &str {
        self.0.get(start as usize..end as usize).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }

    #[inline]
    pub(super) fn pad(&mut self) {
        self.0.push_str(PADDING);
    }

    /// The bytes, for a reader that relies on the padding after the last word.
    #[inline]
    pub(super) fn padded(&self) -> &[u8] {
        debug_assert!(self.0.ends_with(PADDING), "the text must be padded first");
        self.bytes()
    }

    /// Appends whatever `write` writes, and tells where it stands.
    #[inline]
    pub(crate) fn write(&mut self, write: impl FnOnce(&mut String)) -> Span {
        let start = self.0.len();
        write(&mut self.0);
        Span::new(start, self.0.len() - start)
    }

    pub(super) fn copy(&mut self, span: Span) -> Span {
        self.write(|text| text.extend_from_within(span.range()))
    }

    /// Composes the word's accents, parts its ligatures, and drops its breaks and what is invisible.
    #[inline]
    pub(super) fn write_clean(&mut self, word: &str) -> Span {
        self.write(|text| match word.len() {
            length if length > LONGEST_WORD => {}
            _ if is_clean(word) => text.push_str(word),
            _ => clean(word, text),
        })
    }

    pub(crate) fn lowercased(&mut self, word: Span) -> Span {
        self.recased(word, false)
    }

    pub(crate) fn capitalized(&mut self, word: Span) -> Span {
        self.recased(word, true)
    }

    /// A form that the grammar spelled, in the case in which its lemma was typed.
    pub(crate) fn in_case(&mut self, form: Span, case: Case) -> Span {
        match case {
            Case::Lower => form,
            Case::Capitalized => self.capitalized(form),
            Case::Upper => {
                let upper = self.get(form).to_uppercase();
                self.write(|text| text.push_str(&upper))
            }
        }
    }

    fn recased(&mut self, word: Span, is_capitalized: bool) -> Span {
        self.write(|text| {
            let mut at = word.range().start;
            let mut starts_word = is_capitalized;
            while let Some(letter) = text[at..word.range().end].chars().next() {
                at += letter.len_utf8();
                match (starts_word, letter.is_ascii()) {
                    (true, _) => text.extend(letter.to_uppercase()),
                    (false, true) => text.push(letter.to_ascii_lowercase()),
                    (false, false) => text.extend(letter.to_lowercase()),
                }
                starts_word = is_capitalized && letter == '-';
            }
        })
    }
}

/// A word as it was typed, and in the other cases that it may stand for.
pub(crate) fn spellings(typed: &str) -> Vec<String> {
    let mut text = Text::default();
    let word = text.write_clean(typed);
    let spans = match Case::of(text.get(word)) {
        _ if word.length == 0 => Vec::new(),
        Case::Lower => vec![word],
        Case::Capitalized => vec![word, text.lowercased(word)],
        Case::Upper => vec![word, text.capitalized(word), text.lowercased(word)],
    };
    let spelled = spans.into_iter().map(|span| text.get(span).to_owned());
    spelled.collect()
}

#[inline]
fn is_clean(word: &str) -> bool {
    is_plain_latin(word) && !word.as_bytes().contains(&b'\n')
}

/// Whether no word of the text needs cleaning.
#[inline]
pub(super) fn has_clean_words(text: &str) -> bool {
    is_plain_latin(text) && !line_break::occurs_in(text)
}

#[cold]
fn clean(word: &str, text: &mut String) {
    // In an emoji the joiners are part of the picture.
    let has_letters = word.contains(char::is_alphanumeric);
    let is_invisible = |letter: &char| {
        has_letters
            && matches!(
                letter,
                '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}'
            )
    };
    let word = line_break::unbroken(word);
    let plain = word
        .chars()
        .filter(|letter| !is_invisible(letter))
        .map(|letter| match letter {
            '\u{A0}' | '\u{2007}' | '\u{2009}' | '\u{202F}' => ' ',
            '\u{2010}' | '\u{2011}' if has_letters => '-',
            _ => letter,
        });
    for letter in plain.nfc() {
        match letter {
            'ﬀ'..='ﬆ' => text.extend(letter.nfkc()),
            _ => text.push(letter),
        }
    }
}
