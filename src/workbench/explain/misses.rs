//! What a word that the grammar refuses may have been meant as.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::{Explainer, Line};
use crate::{Diacritics, Reading, Terms};

/// Bytes. No lemma is longer, so nothing is near a longer word.
const LONGEST_MISS: usize = 100;
/// Letters. A shorter word is one slip away from too many others.
const SHORTEST_WITH_TYPO: usize = 3;
const MOST_MISSES: usize = 3;

pub(crate) struct Miss {
    /// The form that the grammar has.
    pub(crate) reading: Reading,
    /// The miss in words.
    pub(crate) text: String,
    /// The word is this form without its alternation, as *matkě* is, and not merely like it.
    pub(crate) lacks_alternation: bool,
}

impl Explainer {
    /// The misses in words, the likeliest first.
    pub(crate) fn nearest_misses(&self, word: &str) -> Vec<String> {
        let misses = self.misses(word, self.analyzer.terms());
        misses.into_iter().map(|miss| miss.text).collect()
    }

    pub(crate) fn misses(&self, word: &str, terms: &Terms) -> Vec<Miss> {
        if word.len() > LONGEST_MISS {
            return Vec::new();
        }
        let mut misses = self.forms_lacking_alternations(word, terms);
        if misses.is_empty() {
            misses = self.forms_lacking_alternations(&word.to_lowercase(), terms);
        }
        if misses.is_empty() {
            misses = self.forms_spelled_alike(word, terms);
        }
        let mut seen = FxHashSet::default();
        misses.retain(|miss| seen.insert(miss.text.clone()));
        misses.truncate(MOST_MISSES);
        misses
    }

    /// The cells that would be spelled as `word` if no alternation applied, of the commonest
    /// lemma first.
    fn forms_lacking_alternations(&self, word: &str, terms: &Terms) -> Vec<Miss> {
        let stem_ends = word.char_indices().skip(1).map(|(at, _)| at);
        let mut lines = Vec::new();
        for end in stem_ends.chain([word.len()]) {
            for ending in &self.endings {
                let lemma = [&word[..end], ending].concat();
                if let Some((lemma, own)) = self.by_lemma.get_key_value(&lemma) {
                    lines.extend(own.iter().map(|line| (lemma, line)));
                }
            }
        }
        lines.sort_by_key(|(_, line)| Reverse(line.frequency));
        lines
            .into_iter()
            .flat_map(|(lemma, line)| self.cells_lacking_alternations(word, lemma, line, terms))
            .collect()
    }

    fn cells_lacking_alternations(
        &self,
        word: &str,
        lemma: &str,
        line: &Line,
        terms: &Terms,
    ) -> Vec<Miss> {
        let Ok(real) = line.plan.inflect(lemma, &self.language) else {
            return Vec::new();
        };
        let Some(plain) = line.plan.inflect_plainly(lemma, &self.language) else {
            return Vec::new();
        };
        let lemma_tag = line.plan.lemma_cell().tag;
        let mut misses = Vec::new();
        for (real, plain) in real.forms().zip(plain.forms()) {
            if plain.form != word {
                continue;
            }
            let tag = real.spec.tag;
            let differs = |at: usize| tag.get(at) != lemma_tag.get(at);
            let cell = terms.description(&self.language.tagset.describe_where(tag, differs));
            let names = [("cell", &*cell), ("lemma", lemma), ("form", real.form)];
            let mut readings = self.analyzer.analyze(real.form).into_iter();
            let reading = readings.find(|it| it.lemma() == lemma && it.tag() == tag);
            misses.extend(reading.map(|reading| Miss {
                reading,
                text: terms.say("the {cell} of {lemma} is {form}", &names),
                lacks_alternation: true,
            }));
        }
        misses
    }

    /// The words that differ by their accents or by one slip of the finger, the commonest first.
    fn forms_spelled_alike(&self, word: &str, terms: &Terms) -> Vec<Miss> {
        let loose = self.analyzer.clone().with_diacritics(Diacritics::Loose);
        let mut near: Vec<Reading> = loose.analyze(word).into_iter().take(1).collect();
        if word.chars().count() >= SHORTEST_WITH_TYPO {
            let mut worker = self.analyzer.worker();
            for typo in self.typos(word) {
                near.extend(worker.analyze(&typo).next().map(Reading::from));
            }
        }
        near.sort_by_cached_key(|reading| {
            let lines = self.by_lemma.get(reading.lemma()).into_iter().flatten();
            Reverse(lines.map(|line| line.frequency).max())
        });
        let miss = |reading: Reading| {
            let text = if reading.form() == reading.lemma() {
                "the word {lemma}"
            } else {
                "{form} is a form of {lemma}"
            };
            let names = [("form", reading.form()), ("lemma", reading.lemma())];
            Miss {
                text: terms.say(text, &names),
                reading,
                lacks_alternation: false,
            }
        };
        near.into_iter().map(miss).collect()
    }

    /// The strings with one letter dropped, swapped with the next, replaced or put in.
    fn typos(&self, word: &str) -> Vec<String> {
        let letters: Vec<char> = word.chars().collect();
        let mut near = Vec::new();
        for at in 0..=letters.len() {
            let (before, rest) = letters.split_at(at);
            let after = rest.get(1..).unwrap_or_default();
            near.push([before, after].concat());
            if let Some((&next, later)) = after.split_first() {
                near.push([before, &[next, rest[0]], later].concat());
            }
            for &letter in &self.alphabet {
                near.push([before, &[letter], after].concat());
                near.push([before, &[letter], rest].concat());
            }
        }
        near.into_iter().map(String::from_iter).collect()
    }
}
