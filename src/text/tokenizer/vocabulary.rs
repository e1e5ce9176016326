//! What the tokenizer asks the lexicon, where the marks alone leave a doubt.

use crate::{Analyzer, Diacritics, Origin, Reading, TagPattern};

/// No longer word is looked up.
const LONGEST_WORD: usize = 64;
/// A shorter word may be an abbreviation whatever it ends in.
const SHORTEST_EVIDENT_WORD: usize = 4;

#[derive(Clone, Debug)]
pub(super) struct Vocabulary {
    analyzer: Analyzer,
    /// The tags of abbreviations.
    shortened: Vec<TagPattern>,
    /// No abbreviation ends in one of these.
    last_letters: String,
}

impl Vocabulary {
    pub(super) fn new(analyzer: &Analyzer, shortened: Vec<TagPattern>, last_letters: &str) -> Self {
        Self {
            // Where tokens and sentences end does not depend on how their words are to be analyzed.
            analyzer: analyzer
                .clone()
                .with_guesser(false)
                .with_diacritics(Diacritics::Strict),
            shortened,
            last_letters: last_letters.to_owned(),
        }
    }

    /// Accents count as missing only if the word is unknown as it stands.
    fn readings(&self, word: &str) -> Vec<Reading> {
        if word.len() > LONGEST_WORD {
            return Vec::new();
        }
        let readings = self.analyzer.analyze_afresh(word);
        if !readings.is_empty() {
            return readings;
        }
        let loose = self.analyzer.clone().with_diacritics(Diacritics::Loose);
        loose.analyze_afresh(word)
    }

    pub(super) fn is_known(&self, word: &str) -> bool {
        !self.readings(word).is_empty()
    }

    /// Whether the word is known, and is not merely one that the rules could make.
    pub(super) fn is_listed(&self, word: &str) -> bool {
        let readings = self.readings(word);
        readings.iter().any(|one| one.origin() == Origin::Lexicon)
    }

    /// Whether a dot after the word cannot be the dot of an abbreviation.
    pub(super) fn is_full_word(&self, word: &str) -> bool {
        let length = word.chars().count();
        let ends_fully = word.ends_with(|last| self.last_letters.contains(last));
        if length >= SHORTEST_EVIDENT_WORD && ends_fully {
            return true;
        }
        if length < 2 || !word.starts_with(char::is_alphabetic) {
            return false;
        }
        let readings = self.readings(word);
        !readings.is_empty() && !readings.iter().any(|one| fits(&self.shortened, one))
    }

    /// Whether the word is most likely no name, so that only a new sentence explains its capital.
    pub(super) fn is_common_word(&self, word: &str) -> bool {
        let readings = self.readings(word);
        let likeliest = readings.first();
        likeliest.is_some_and(|one| !is_name(one) && !fits(&self.shortened, one))
    }

    /// Whether the word's likeliest reading has one of the tags, and it cannot be a name.
    pub(super) fn is_only(&self, word: &str, tags: &[TagPattern]) -> bool {
        let readings = self.readings(word);
        readings.first().is_some_and(|one| fits(tags, one)) && !readings.iter().any(is_name)
    }

    /// Whether the word's likeliest lemma gives it one of the tags.
    pub(super) fn may_be(&self, word: &str, tags: &[TagPattern]) -> bool {
        let readings = self.readings(word);
        let mut likeliest = readings
            .iter()
            .filter(|one| one.lemma() == readings[0].lemma());
        likeliest.any(|one| fits(tags, one))
    }
}

fn fits(patterns: &[TagPattern], reading: &Reading) -> bool {
    patterns.iter().any(|tags| tags.matches(reading.tag()))
}

fn is_name(reading: &Reading) -> bool {
    reading.lemma().starts_with(char::is_uppercase)
}
