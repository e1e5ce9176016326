//! Tells a word of its own from a stray form of another, by its ending.
//!
//! Among lemmas, nearly all that end in `-ou` are adverbs. Among forms nearly none are, and a word
//! that the evidence gives without any other forms is first of all a form.

use rustc_hash::FxHashMap;

use crate::compile::entries::Word;
use crate::workbench::evidence::ClassForms;

const LONGEST_ENDING: usize = 5;
/// The share for an ending counts as so many forms towards that for an ending one letter longer.
const WEIGHT_OF_SHORTER: f64 = 2.0;

#[derive(Clone, Copy, Default)]
struct Tally {
    uninflected: f64,
    lemmas: f64,
    all: f64,
}

/// For each ending, how many forms of the known words in small letters have it.
pub(super) struct Endings(FxHashMap<String, Tally>);

/// The shortest first.
fn endings(word: &str) -> impl Iterator<Item = &str> {
    let starts = word.char_indices().rev().take(LONGEST_ENDING);
    starts.map(|(at, _)| &word[at..])
}

impl Endings {
    pub(super) fn new(forms: &mut ClassForms<'_>, known: &[Word<'_>]) -> Self {
        let mut tallies: FxHashMap<String, Tally> = FxHashMap::default();
        for word in known {
            let Ok((class, stem)) = word.file_in(&mut forms.classes) else {
                continue;
            };
            if word.entry.lemma.starts_with(char::is_uppercase) {
                continue;
            }
            let own = forms.own_forms(class, stem);
            for form in &own {
                for ending in endings(form) {
                    let tally = tallies.entry(ending.to_owned()).or_default();
                    tally.uninflected += f64::from(own.len() == 1);
                    tally.lemmas += f64::from(form == word.entry.lemma);
                    tally.all += 1.0;
                }
            }
        }
        Self(tallies)
    }

    /// How likely a form that ends like this one is a word's only form.
    pub(super) fn uninflected(&self, word: &str) -> f64 {
        self.share(word, |tally| tally.uninflected)
    }

    /// How likely a form that ends like this one is a lemma.
    pub(super) fn lemma(&self, word: &str) -> f64 {
        self.share(word, |tally| tally.lemmas)
    }

    fn share(&self, word: &str, part: impl Fn(&Tally) -> f64) -> f64 {
        let tallies = endings(word).map_while(|ending| self.0.get(ending));
        tallies.fold(0.5, |shorter, tally| {
            (part(tally) + WEIGHT_OF_SHORTER * shorter) / (tally.all + WEIGHT_OF_SHORTER)
        })
    }
}
