//! Which terms stand for a word in an index.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::encoding::is_invisible;
use crate::{Analyzer, Diacritics, Diagnostics, Reading, Worker};

/// An unknown word has many guesses, and few of them are of any use.
const MOST_GUESSED_LEMMAS: usize = 3;

#[derive(Debug)]
pub(super) struct Terms {
    worker: Worker,
    is_loose: bool,
    is_likeliest_only: bool,
}

impl Clone for Terms {
    fn clone(&self) -> Self {
        Self {
            worker: self.worker.analyzer().worker(),
            ..*self
        }
    }
}

impl Terms {
    pub(super) fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Ok(Self {
            worker: analyzer.worker(),
            is_loose: false,
            is_likeliest_only: false,
        })
    }

    pub(super) fn with_loose_accents(self, is_loose: bool) -> Self {
        let diacritics = match is_loose {
            true => Diacritics::Loose,
            false => Diacritics::Strict,
        };
        let analyzer = self.worker.analyzer().clone().with_diacritics(diacritics);
        Self {
            worker: analyzer.worker(),
            is_loose,
            ..self
        }
    }

    pub(super) fn likeliest_only(self) -> Self {
        Self {
            is_likeliest_only: true,
            ..self
        }
    }

    /// The likeliest first, each once.
    pub(super) fn of_word(&mut self, word: &str) -> Vec<String> {
        let readings = self.readings(word);
        let is_known = is_known(&readings);
        let mut terms: Vec<String> = Vec::new();
        for reading in &readings {
            add(&mut terms, self.spelling(reading.lemma(), is_known));
        }
        if !is_known {
            // Every guess may be wrong, so the word also stands for itself.
            terms.truncate(MOST_GUESSED_LEMMAS);
            add(&mut terms, self.spelling(word, is_known));
        }
        if self.is_likeliest_only {
            terms.truncate(1);
        }
        terms
    }

    /// People search for names without their capitals.
    fn readings(&mut self, word: &str) -> Vec<Reading> {
        let as_typed: Vec<Reading> = self.worker.analyze(word).map(Reading::from).collect();
        if is_known(&as_typed) || !word.starts_with(char::is_lowercase) {
            return as_typed;
        }
        let mut letters = word.chars();
        let capital = letters.next().into_iter().flat_map(char::to_uppercase);
        let name: String = capital.chain(letters).collect();
        let as_name: Vec<Reading> = self.worker.analyze(&name).map(Reading::from).collect();
        if is_known(&as_name) {
            as_name
        } else {
            as_typed
        }
    }

    /// The accents of a known word are restored, and those of an unknown one can only be dropped.
    fn spelling(&self, text: &str, is_known: bool) -> String {
        let visible = text.chars().filter(|&found| !is_invisible(found));
        let letters = visible.flat_map(char::to_lowercase);
        if self.is_loose && !is_known {
            let bare = letters.nfd().filter(|&found| !is_combining_mark(found));
            bare.collect()
        } else {
            letters.nfc().collect()
        }
    }
}

fn is_known(readings: &[Reading]) -> bool {
    readings.first().is_some_and(|first| !first.is_guess())
}

fn add(terms: &mut Vec<String>, term: String) {
    if !term.is_empty() && !terms.contains(&term) {
        terms.push(term);
    }
}
