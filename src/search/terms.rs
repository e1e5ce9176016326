//! Which terms stand for a word in an index.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::encoding::is_invisible;
use crate::pipeline::Memo;
use crate::{Analyzer, Diacritics, Diagnostics, Families, Reading, Worker};

/// An unknown word has many guesses, and few of them are of any use.
const MOST_GUESSED_LEMMAS: usize = 3;

/// A lemma that scores this much below the likeliest is some 300 times rarer, and only noise.
const WIDEST_GAP: f32 = 2.5;
const MOST_REMEMBERED: usize = 1 << 16;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Options {
    pub(super) is_loose: bool,
    pub(super) has_roots: bool,
    pub(super) is_likeliest_only: bool,
}

#[derive(Debug)]
pub(super) struct Terms {
    options: Options,
    worker: Worker,
    families: Families,
    known: Memo<Vec<String>>,
}

impl Clone for Terms {
    fn clone(&self) -> Self {
        self.with(|_| {})
    }
}

impl Terms {
    pub(super) fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Ok(Self {
            options: Options {
                is_loose: analyzer.diacritics() == Diacritics::Loose,
                ..Options::default()
            },
            worker: analyzer.worker(),
            families: analyzer.families()?,
            known: Memo::new(MOST_REMEMBERED),
        })
    }

    /// A fresh copy with changed options.
    pub(super) fn with(&self, change: impl FnOnce(&mut Options)) -> Self {
        let mut options = self.options;
        change(&mut options);
        let diacritics = match options.is_loose {
            true => Diacritics::Loose,
            false => Diacritics::Strict,
        };
        let analyzer = self.worker.analyzer().clone().with_diacritics(diacritics);
        Self {
            options,
            worker: analyzer.worker(),
            families: self.families.clone(),
            known: Memo::new(MOST_REMEMBERED),
        }
    }

    /// The likeliest first, each once.
    pub(super) fn of_word(&mut self, word: &str) -> Vec<String> {
        if let Some(terms) = self.known.get(word) {
            return terms.clone();
        }
        let terms = self.find(word);
        self.known.offer(word, || terms.clone());
        terms
    }

    fn find(&mut self, word: &str) -> Vec<String> {
        let mut readings = self.readings(word);
        let is_known = is_known(&readings);
        // A rare word's form is less likely than a common word's without its accents: zene is ženě
        // sooner than the vocative of zen. A word that is its own lemma, such as byt, stays itself.
        let is_lemma = |first: &Reading| first.lemma().eq_ignore_ascii_case(word);
        if self.options.is_loose && is_known && word.is_ascii() && !is_lemma(&readings[0]) {
            readings.sort_by(|a, b| {
                let known_first = a.is_guess().cmp(&b.is_guess());
                known_first.then(b.score().total_cmp(&a.score()))
            });
        }
        let mut terms: Vec<String> = Vec::new();
        for reading in likely_words(&readings) {
            let analyzer = self.worker.analyzer();
            let standard = analyzer.standard_lemma(reading.lemma(), reading.tag());
            let lemma = standard.as_deref().unwrap_or(reading.lemma());
            if self.options.has_roots {
                let root = self.families.root(lemma, reading.tag());
                add(&mut terms, self.spelling(&root, is_known || root != lemma));
            }
            add(&mut terms, self.spelling(lemma, is_known));
        }
        if !is_known {
            // Every guess may be wrong, so the word also stands for itself.
            add(&mut terms, self.spelling(word, is_known));
        }
        if self.options.is_likeliest_only {
            terms.truncate(1);
        }
        terms
    }

    /// People search for names without their capitals.
    fn readings(&mut self, word: &str) -> Vec<Reading> {
        let as_typed: Vec<Reading> = self
            .worker
            .analyze_afresh(word)
            .map(Reading::from)
            .collect();
        if is_known(&as_typed) || !word.starts_with(char::is_lowercase) {
            return as_typed;
        }
        let mut letters = word.chars();
        let capital = letters.next().into_iter().flat_map(char::to_uppercase);
        let name: String = capital.chain(letters).collect();
        let as_name: Vec<Reading> = self
            .worker
            .analyze_afresh(&name)
            .map(Reading::from)
            .collect();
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
        if self.options.is_loose && !is_known {
            let bare = letters.nfd().filter(|&found| !is_combining_mark(found));
            bare.collect()
        } else {
            letters.nfc().collect()
        }
    }
}

/// One reading for each lemma that is worth a term. A guess beside a known word is not.
fn likely_words(readings: &[Reading]) -> Vec<&Reading> {
    let Some(first) = readings.first() else {
        return Vec::new();
    };
    let mut words: Vec<&Reading> = Vec::new();
    for reading in readings {
        let is_likely = match first.is_guess() {
            true => words.len() < MOST_GUESSED_LEMMAS,
            false => !reading.is_guess() && reading.score() >= first.score() - WIDEST_GAP,
        };
        if is_likely && words.iter().all(|word| word.lemma() != reading.lemma()) {
            words.push(reading);
        }
    }
    words
}

fn is_known(readings: &[Reading]) -> bool {
    readings.first().is_some_and(|first| !first.is_guess())
}

fn add(terms: &mut Vec<String>, term: String) {
    if !term.is_empty() && !terms.contains(&term) {
        terms.push(term);
    }
}
