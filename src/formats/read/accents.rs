//! Notices text that was typed without accents, which the analyzer would take for unknown words.

use crate::formats::Notice;
use crate::text::passage::Passage;
use crate::{Analyzer, Diacritics};

/// Each file is judged by this many words at its start.
const WORDS_SEEN: usize = 1000;
/// Text has next to no accents if fewer than one word in this many has any.
const WORDS_PER_ACCENTED: usize = 20;
/// Such text has lost them if one word in this many is known only with accents added.
const WORDS_PER_MENDED: usize = 10;

pub(super) struct AccentWatch {
    strict: Analyzer,
    words: usize,
    /// The words that have no accents, each with a space after it.
    plain_words: String,
    accented: usize,
}

impl AccentWatch {
    /// `None` if the analyzer does without accents already.
    pub(super) fn of(analyzer: &Analyzer) -> Option<Self> {
        (analyzer.diacritics() == Diacritics::Strict).then(|| Self {
            strict: analyzer.clone().with_guesser(false),
            words: 0,
            plain_words: String::new(),
            accented: 0,
        })
    }

    /// Takes a file's passages in turn, and `None` at its end. Returns the hint once it is due.
    pub(super) fn look(&mut self, passage: Option<&Passage>, name: &str) -> Option<Notice> {
        let was_open = self.words < WORDS_SEEN;
        if let Some(passage) = passage {
            let tokens = (0..passage.tokens.len()).map(|index| passage.token(index));
            let words = tokens.filter(|token| token.chars().all(char::is_alphabetic));
            for word in words.take(WORDS_SEEN - self.words) {
                self.words += 1;
                match word.is_ascii() {
                    true => self.plain_words.extend([word, " "]),
                    false => self.accented += 1,
                }
            }
        }
        let is_due = was_open && (passage.is_none() || self.words == WORDS_SEEN);
        let lacks_accents = is_due && self.lacks_accents();
        if passage.is_none() {
            (self.words, self.accented) = (0, 0);
            self.plain_words.clear();
        }
        let hint = "the text seems to lack its accents; --diacritics loose reads such text";
        lacks_accents.then(|| Notice::Doubt(format!("{name}: {hint}")))
    }

    fn lacks_accents(&self) -> bool {
        if self.accented * WORDS_PER_ACCENTED >= self.words {
            return false;
        }
        let loose = self.strict.clone().with_diacritics(Diacritics::Loose);
        let (mut strict, mut loose) = (self.strict.worker(), loose.worker());
        let (mut mended, mut foreign) = (0, 0);
        for word in self.plain_words.split_terminator(' ') {
            if strict.analyze_afresh(word).len() == 0 {
                // Loose reading also lets capitals go, which are not what the hint is about.
                match loose.analyze_afresh(word).next() {
                    Some(likeliest) if !likeliest.form.is_ascii() => mended += 1,
                    _ => foreign += 1,
                }
            }
        }
        // In another language, some words are mended by chance.
        mended * WORDS_PER_MENDED >= self.words && mended > foreign
    }
}
