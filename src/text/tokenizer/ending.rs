//! What a mark says about the end of a sentence, and which word after it bears that out.

use unicode_normalization::UnicodeNormalization;

use super::rules::Rules;
use super::scan::{is_word_character, word_length};
use super::vocabulary::Vocabulary;
use crate::encoding::{is_invisible, is_plain_latin};

pub(super) const OPENING_MARKS: &str = "„‚“‘\"'»«›‹([¿¡";
const MOST_MARKS_BEFORE_WORD: usize = 8;
const LONGEST_ABBREVIATION: usize = 32;

/// How far the last tokens go towards ending the sentence.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Ending {
    No,
    /// A dot after a capital letter. Only a word that cannot be a surname starts a sentence.
    Initial,
    /// A dot that may be an abbreviation's alone. A capital on a common word starts a sentence.
    Abbreviation,
    /// A dot after a number, which may be an ordinal's. A capital starts a sentence, unless the
    /// words on either side belong together.
    Ordinal {
        is_roman: bool,
    },
    /// A capital or a line end starts a sentence, and after some marks a small letter does too.
    Likely(FinalMark),
    Yes,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum FinalMark {
    FullStop,
    Exclamation,
    /// Or an emoticon. The sentence often goes on after either.
    Ellipsis,
}

/// The text before a dot.
pub(super) struct BeforeDot<'t> {
    /// The token that the dot is glued to, if any.
    pub(super) word: &'t str,
    /// The token before that.
    pub(super) earlier: &'t str,
    pub(super) opens_sentence: bool,
    /// All of the current text up to the dot.
    pub(super) text: &'t str,
}

impl Ending {
    pub(super) fn of_dot(rules: &Rules, before: &BeforeDot<'_>) -> Self {
        let word = before.word;
        if word == "." {
            return Self::Likely(FinalMark::Ellipsis);
        }
        if word.is_empty() || word.len() > LONGEST_ABBREVIATION {
            return Self::Likely(FinalMark::FullStop);
        }
        let is_roman = word.bytes().all(|byte| b"IVX".contains(&byte));
        let is_number = word.bytes().all(|byte| byte.is_ascii_digit());
        let key = key(word);
        let is_capital = key.chars().count() == 1 && word.starts_with(char::is_uppercase);
        if (is_number || is_roman) && before.opens_sentence {
            // It is the label of an item.
            Self::No
        } else if is_capital && is_named_by_letter(rules, before.earlier) {
            Self::Abbreviation
        } else if is_capital {
            Self::Initial
        } else if closes_name_or_amount(rules, before, &key) {
            Self::Abbreviation
        } else if rules.abbreviations.contains(&key)
            || (word.starts_with(char::is_uppercase) && rules.capitalized.contains(&key))
        {
            Self::No
        } else if is_roman || (is_number && word.len() < 4) {
            Self::Ordinal { is_roman }
        } else {
            Self::Likely(FinalMark::FullStop)
        }
    }
}

/// The word as the rules list it.
fn key(word: &str) -> String {
    if is_plain_latin(word) {
        return word.to_lowercase();
    }
    let letters = word.nfc().filter(|&found| !is_invisible(found));
    letters.flat_map(char::to_lowercase).collect()
}

fn is_named_by_letter(rules: &Rules, word: &str) -> bool {
    let key = key(word);
    rules.lettered.iter().any(|start| key.starts_with(start))
}

/// A closing abbreviation with dots inside it counts anywhere, and a plain one after a number.
fn closes_name_or_amount(rules: &Rules, before: &BeforeDot<'_>, key: &str) -> bool {
    let follows_number = before.earlier.ends_with(|last: char| last.is_ascii_digit());
    let fitting = |closing: &&String| closing.len() >= key.len() && closing.ends_with(key);
    rules.closing.iter().filter(fitting).any(|closing| {
        if !closing.contains('.') {
            return follows_number && closing == key;
        }
        let mut rest = before.text;
        let has_all_parts = closing.rsplit('.').all(|part| {
            let shorter = rest.trim_end_matches(' ').trim_end_matches('.');
            shorter.strip_suffix(part).map(|left| rest = left).is_some()
        });
        has_all_parts && !rest.ends_with(is_word_character)
    })
}

/// The place between an ending and the token after it.
pub(super) struct Gap<'t> {
    /// The word before the final mark, or before an ordinal; or the mark itself, if it is no dot.
    pub(super) before: &'t str,
    /// The text from the next token on.
    pub(super) after: &'t str,
    pub(super) is_spaced: bool,
    /// Whether the final mark stands inside quotes or brackets, which a sentence may go on around.
    pub(super) is_enclosed: bool,
}

impl Gap<'_> {
    pub(super) fn ends_sentence(&self, rules: &Rules, ending: Ending) -> bool {
        match ending {
            Ending::No => false,
            Ending::Yes => true,
            Ending::Likely(mark) => self.follows_final_mark(rules, mark),
            Ending::Ordinal { is_roman } => self.capitalized_word().is_some_and(|word| {
                let ordinals = rules.ordinals.as_ref();
                let is_ordinal = ordinals.is_some_and(|it| it.join(self.before, is_roman, word));
                !is_ordinal && (self.is_spaced || is_common_word(rules, word))
            }),
            Ending::Abbreviation => self
                .capitalized_word()
                .is_some_and(|word| is_common_word(rules, word) && !rules.is_unit(word)),
            Ending::Initial => self.capitalized_word().is_some_and(|word| {
                let vocabulary = rules.vocabulary.as_ref();
                vocabulary.is_some_and(|known| known.is_only(word, &rules.openers))
                    && !self.is_initial(word)
            }),
        }
    }

    /// The next word, past the marks that `is_skipped` admits.
    fn word(&self, is_skipped: impl Fn(char) -> bool) -> Option<&str> {
        let mut ahead = self.after.char_indices().take(MOST_MARKS_BEFORE_WORD + 1);
        let (start, first) =
            ahead.find(|&(_, found)| !OPENING_MARKS.contains(found) && !is_skipped(found))?;
        let rest = &self.after[start..];
        match first {
            '§' => Some("§"),
            _ if is_word_character(first) => Some(&rest[..word_length(rest)]),
            _ => None,
        }
    }

    fn capitalized_word(&self) -> Option<&str> {
        self.word(|_| false)
            .filter(|word| word.starts_with(char::is_uppercase))
    }

    /// Whether the next word is one letter with a dot, like the second initial of a name.
    fn is_initial(&self, word: &str) -> bool {
        let rest = self.after.strip_prefix(word);
        word.chars().count() == 1 && rest.is_some_and(|rest| rest.starts_with('.'))
    }

    fn follows_final_mark(&self, rules: &Rules, mark: FinalMark) -> bool {
        let is_led = self.after.starts_with(|first| rules.is_leading_mark(first));
        let Some(word) =
            self.word(|found| rules.is_leading_mark(found) || (is_led && found == ' '))
        else {
            return false;
        };
        let is_small = word.starts_with(char::is_lowercase);
        let Some(vocabulary) = &rules.vocabulary else {
            return self.is_spaced && !is_small;
        };
        // After any other mark than a dot, a capital leaves no doubt.
        let may_go_on = is_small || (mark == FinalMark::FullStop && !self.is_enclosed);
        let continuing = rules.continued.get(&key(self.before)).filter(|_| may_go_on);
        if continuing.is_some_and(|tags| vocabulary.may_be(word, tags)) {
            return false;
        }
        if is_small {
            self.small_letter_starts(vocabulary, mark, word, is_led)
        } else {
            self.is_spaced || self.glued_word_starts(vocabulary, mark, word)
        }
    }

    fn small_letter_starts(
        &self,
        vocabulary: &Vocabulary,
        mark: FinalMark,
        word: &str,
        is_led: bool,
    ) -> bool {
        if self.is_enclosed {
            return false;
        }
        match mark {
            FinalMark::FullStop => {
                self.is_full_stop(vocabulary)
                    && (self.is_spaced || (vocabulary.is_known(word) && !self.is_initial(word)))
            }
            // After a dash, the narrator goes on with the speaker's sentence.
            FinalMark::Exclamation => !is_led && (self.is_spaced || vocabulary.is_known(word)),
            FinalMark::Ellipsis => false,
        }
    }

    /// For a word that starts with a capital or a digit, and has no space before it.
    fn glued_word_starts(&self, vocabulary: &Vocabulary, mark: FinalMark, word: &str) -> bool {
        // In a word of capitals, the first says nothing.
        let is_capitalized =
            word.starts_with(char::is_uppercase) && !word.chars().skip(1).any(char::is_uppercase);
        match mark {
            FinalMark::Exclamation => true,
            FinalMark::Ellipsis => is_capitalized,
            FinalMark::FullStop if is_capitalized => {
                self.is_full_stop(vocabulary)
                    || (vocabulary.is_common_word(word) && !self.is_initial(word))
            }
            FinalMark::FullStop => self.is_full_stop(vocabulary) && vocabulary.is_known(word),
        }
    }

    /// Whether the dot cannot belong to what stands before it.
    fn is_full_stop(&self, vocabulary: &Vocabulary) -> bool {
        !self.before.ends_with(is_word_character) || vocabulary.is_full_word(self.before)
    }
}

pub(super) fn is_common_word(rules: &Rules, word: &str) -> bool {
    let vocabulary = rules.vocabulary.as_ref();
    vocabulary.is_some_and(|known| known.is_common_word(word))
}
