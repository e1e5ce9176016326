//! Weighs ways of inflecting against the forms that are known to exist. Both `induce` and the
//! audits build on this.
//!
//! - [`Evidence`] holds the forms of a word list or a Hunspell dictionary, and counts the words
//!   that explain each.
//! - [`ClassForms`] gives the forms that tell one class from another.
//! - [`Attestation`](attestation::Attestation) learns from the known words which of those the
//!   evidence usually has.
//! - The [`Scorer`] puts these together into the best [`Hypothesis`] for a lemma.
//! - [`NearForms`] finds the lemma that a word would be a form of, if its line were another.

mod attestation;
mod class_forms;
mod hunspell;
mod near_forms;
mod options;
mod scorer;
mod tokens;
mod word_list;

use std::hash::BuildHasher;
use std::path::Path;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::diagnostic::Diagnostics;
use crate::source::lexicon::can_be_lemma;
pub(super) use class_forms::{ClassForm, ClassForms};
use hunspell::{Dictionary, Flag};
pub(super) use near_forms::{NearForms, Owner};
pub(super) use scorer::{Hypothesis, Scorer};
pub(crate) use tokens::Tokens;
pub(crate) use word_list::WordList;

/// A dictionary has millions of forms, so only their hashes are kept.
pub(super) type FormKey = u64;

pub(super) fn key(form: &str) -> FormKey {
    FxBuildHasher.hash_one(form)
}

/// Whether the file is one of the two of a Hunspell dictionary.
pub(crate) fn is_hunspell(path: &Path) -> bool {
    let extension = path.extension();
    extension.is_some_and(|extension| extension == "dic" || extension == "aff")
}

/// A word of a list, or a Hunspell entry with the forms that its flags give.
#[derive(Default)]
pub(super) struct Entry {
    pub(super) word: String,
    /// Sorted, and without prefixes.
    pub(super) forms: Vec<FormKey>,
    flags: Vec<Flag>,
    /// Its number in the dictionary.
    number: usize,
}

#[derive(Clone, Copy, Default)]
struct Record {
    /// False for a form that only the counts have.
    is_listed: bool,
    /// How many words have the form.
    explainers: u16,
}

#[derive(Default)]
pub(crate) struct Evidence {
    pub(super) entries: Vec<Entry>,
    forms: FxHashMap<FormKey, Record>,
    /// Of words in small letters.
    counts: FxHashMap<FormKey, f64>,
    dictionary: Option<Dictionary>,
}

impl Entry {
    /// An entry that has no form but its word.
    pub(super) fn bare(word: String) -> Self {
        Self {
            forms: vec![key(&word)],
            word,
            ..Self::default()
        }
    }

    pub(super) fn has(&self, form: FormKey) -> bool {
        self.forms.binary_search(&form).is_ok()
    }

    /// Whether it has forms of its own to go by.
    pub(super) fn is_inflected(&self) -> bool {
        self.forms.len() > 1
    }
}

impl Evidence {
    /// Reads a `.dic` and an `.aff` of one name, given the path of either.
    pub(crate) fn of_hunspell(path: &Path) -> Result<Self, Diagnostics> {
        let dictionary = Dictionary::open(path)?;
        let mut evidence = Self::default();
        for number in 0..dictionary.len() {
            let expansion = dictionary.expand(number);
            if !can_be_lemma(&expansion.headword) {
                continue;
            }
            for form in expansion.plain.iter().chain(&expansion.prefixed) {
                evidence.list(form);
            }
            let mut forms: Vec<FormKey> = expansion.plain.iter().map(|form| key(form)).collect();
            forms.sort_unstable();
            forms.dedup();
            if !forms.is_empty() {
                evidence.entries.push(Entry {
                    word: expansion.headword,
                    forms,
                    flags: expansion.flags,
                    number,
                });
            }
        }
        evidence.dictionary = Some(dictionary);
        Ok(evidence)
    }

    pub(crate) fn of_list(words: &[(String, f64)]) -> Self {
        let mut evidence = Self::default();
        evidence.add_counts(words);
        for (word, _) in words.iter().filter(|(word, _)| can_be_lemma(word)) {
            if !evidence.is_listed(key(word)) {
                evidence.list(word);
                evidence.entries.push(Entry::bare(word.clone()));
            }
        }
        evidence
    }

    fn list(&mut self, form: &str) {
        self.forms.entry(key(form)).or_default().is_listed = true;
    }

    pub(crate) fn add_counts(&mut self, words: &[(String, f64)]) {
        for (word, count) in words {
            let form = key(&word.to_lowercase());
            *self.counts.entry(form).or_default() += count;
            self.forms.entry(form).or_default();
        }
    }

    /// The legacy encoding of a dictionary that states none.
    pub(crate) fn guessed_encoding(&self) -> Option<&'static str> {
        self.dictionary.as_ref()?.guessed_encoding
    }

    pub(super) fn is_word_list(&self) -> bool {
        self.dictionary.is_none()
    }

    /// Whether the dictionary or the word list has the form.
    pub(super) fn is_listed(&self, form: FormKey) -> bool {
        self.forms.get(&form).is_some_and(|record| record.is_listed)
    }

    /// Whether the form is listed or counted.
    pub(super) fn is_attested(&self, form: &str) -> bool {
        self.is_listed(key(form)) || self.count(form) > 0.0
    }

    pub(super) fn is_unexplained(&self, form: FormKey) -> bool {
        let record = self.forms.get(&form);
        record.is_some_and(|record| record.is_listed && record.explainers == 0)
    }

    pub(super) fn has_unexplained(&self, entry: &Entry) -> bool {
        entry.forms.iter().any(|&form| self.is_unexplained(form))
    }

    /// How many words have the form; 0 if the evidence lacks it.
    pub(super) fn explainers(&self, form: FormKey) -> u16 {
        self.forms.get(&form).map_or(0, |record| record.explainers)
    }

    /// Counts one word more, or with a negative `change` one less, as having these forms.
    pub(super) fn explain(&mut self, stem: &str, affixes: &[(String, String)], change: i16) {
        let mut form = String::new();
        for (prefix, suffix) in affixes {
            form.clear();
            form.extend([prefix, stem, suffix]);
            if let Some(record) = self.forms.get_mut(&key(&form)) {
                record.explainers = record.explainers.saturating_add_signed(change);
            }
        }
    }

    /// The entry's forms, spelled out again.
    pub(super) fn spelled(&self, entry: &Entry) -> Vec<String> {
        let Some(dictionary) = &self.dictionary else {
            return vec![entry.word.clone()];
        };
        let mut forms = dictionary.expand(entry.number).plain;
        forms.sort_unstable();
        forms.dedup();
        forms
    }

    /// Whether the corpus has it, if there is a corpus.
    pub(super) fn is_in_use(&self, form: &str) -> bool {
        self.counts.is_empty() || self.count(form) > 0.0
    }

    pub(super) fn count(&self, form: &str) -> f64 {
        let form = match form.starts_with(char::is_uppercase) {
            true => key(&form.to_lowercase()),
            false => key(form),
        };
        self.counts.get(&form).copied().unwrap_or_default()
    }
}
