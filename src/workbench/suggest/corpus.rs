//! Groups the unknown words of a text into entries.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use super::{Candidate, Suggester};
use crate::TagPattern;
use crate::pipeline::Sentence;

/// Lemmas under which one form may join others.
const MOST_LEMMAS: usize = 6;

pub(crate) struct Proposal {
    pub(crate) candidate: Candidate,
    /// The words of the text that it explains, each with its count, the commonest first.
    pub(crate) forms: Vec<(String, usize)>,
}

impl Proposal {
    pub(crate) fn count(&self) -> usize {
        self.forms.iter().map(|(_, count)| count).sum()
    }
}

/// The words of a text that have no reading.
#[derive(Default)]
pub(crate) struct UnknownWords(FxHashMap<String, Occurrences>);

#[derive(Default)]
struct Occurrences {
    count: usize,
    is_within_sentence: bool,
}

impl UnknownWords {
    /// The sentence must have been analyzed without the guesser.
    pub(crate) fn count(&mut self, sentence: &Sentence) {
        for (index, token) in sentence.tokens().enumerate() {
            if token.readings().len() > 0 {
                continue;
            }
            let word: String = token.form().nfc().collect();
            if word.chars().all(char::is_alphabetic) {
                let seen = self.0.entry(word).or_default();
                seen.count += 1;
                seen.is_within_sentence |= index > 0;
            }
        }
    }

    /// A capital counts only if the word has it in the middle of a sentence too.
    fn into_counts(self) -> FxHashMap<String, usize> {
        let mut counts = FxHashMap::default();
        for (mut word, seen) in self.0 {
            if !seen.is_within_sentence {
                word = word.to_lowercase();
            }
            *counts.entry(word).or_default() += seen.count;
        }
        counts
    }
}

impl Suggester<'_> {
    /// The `most` commonest, the commonest first.
    pub(crate) fn propose(
        &mut self,
        unknown: UnknownWords,
        kind: &TagPattern,
        most: usize,
    ) -> Vec<Proposal> {
        let mut unknown = unknown.into_counts();
        let mut families: FxHashMap<String, Vec<String>> = FxHashMap::default();
        for word in unknown.keys() {
            let mut lemmas = self.analyzer.conceivable_lemmas(word);
            // A new language has too few words for the guesser to learn from.
            if lemmas.is_empty() {
                lemmas.push(word.clone());
            }
            lemmas
                .into_iter()
                .take(MOST_LEMMAS)
                .for_each(|lemma| families.entry(lemma).or_default().push(word.clone()));
        }
        let mut families: Vec<(String, Vec<String>)> = families.into_iter().collect();
        families.sort_by_cached_key(|(lemma, forms)| {
            let count: usize = forms.iter().map(|form| unknown[form]).sum();
            (Reverse(count), !unknown.contains_key(lemma), lemma.clone())
        });
        let mut proposals = Vec::new();
        for (_, mut forms) in families {
            forms.retain(|form| unknown.contains_key(form));
            forms.sort_by_cached_key(|form| (Reverse(unknown[form]), form.clone()));
            // The guesser may have put forms of two words together, so the rarest are let go.
            let mut tries = (1..=forms.len())
                .rev()
                .map(|count| self.suggest_in_any_order(&forms[..count], kind));
            let Some(candidate) = tries.find_map(|found| found.into_iter().next()) else {
                continue;
            };
            let mut forms: Vec<(String, usize)> = candidate
                .forms()
                .filter_map(|(_, form)| unknown.remove_entry(&form))
                .collect();
            forms.sort_by_key(|(_, count)| Reverse(*count));
            proposals.push(Proposal { candidate, forms });
            if proposals.len() >= most {
                break;
            }
        }
        proposals.sort_by_key(|proposal| Reverse(proposal.count()));
        proposals
    }
}
