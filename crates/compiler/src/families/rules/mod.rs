//! The derivation rules of `families.tsv`. Each is plain letters, so that it runs both ways: from
//! a word to the bases that it may have, and from a base to the words that it may give. The lexicon
//! then tells which of those exist.

mod reader;
mod spelling;

use std::iter;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::source::lexicon::Relation;
use crate::tag::{Features, Shape, Tag};
use spelling::Spelling;

/// A shorter stem is in too many unrelated words.
const SHORTEST_STEM: usize = 3;

/// All that a language's `families.tsv` says.
#[derive(Debug, Default)]
pub struct Rules {
    /// The longest first.
    vowels: Vec<String>,
    pub(crate) rules: Vec<Rule>,
    /// The numbers of the rules that a word with this last letter may fit.
    by_last_letter: FxHashMap<char, Vec<usize>>,
    /// Those for any other letter, which have an affix with no suffix.
    unsuffixed: Vec<usize>,
    spellings: Vec<Spelling>,
    /// For each [`Relation`], the lemmas that the file links one by one; `None` forbids a link.
    pub(crate) listed: [FxHashMap<String, Option<String>>; Relation::ALL.len()],
}

#[derive(Debug)]
pub(crate) struct Rule {
    pub(crate) name: String,
    pub(crate) derived: Arc<Kind>,
    affixes: Vec<Affix>,
    pub(crate) base: Arc<Kind>,
    /// What the base has after its stem.
    endings: Vec<String>,
    /// In the order of their sites. Each may apply once.
    changes: Vec<Change>,
}

/// The words that a rule takes or gives.
#[derive(Debug)]
pub(crate) struct Kind {
    tags: Shape,
    usual_endings: Vec<String>,
    is_capitalized: bool,
    /// A word must have one of these, if there are any.
    features: Features,
    /// A lemma must start with one of these, if there are any.
    starts: Vec<String>,
}

/// What the derived word has around the stem.
#[derive(Debug)]
struct Affix {
    prefix: String,
    suffix: String,
}

#[derive(Clone, Debug)]
struct Change {
    site: Site,
    /// The letters in the base, and those in the derived word.
    pairs: Vec<(String, String)>,
}

/// Where a change touches the stem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Site {
    Start,
    LastVowel,
    End,
}

#[derive(Clone, Copy)]
enum Direction {
    ToBase,
    FromBase,
}

impl Affix {
    /// The stem of a word that has the affix.
    fn strip_from<'w>(&self, word: &'w str) -> Option<&'w str> {
        // Nearly all affixes differ in their first byte compared, and a loop finds that out faster
        // than a call to `memcmp` does.
        let ends = iter::zip(word.bytes().rev(), self.suffix.bytes().rev());
        let starts = iter::zip(word.bytes(), self.prefix.bytes());
        if ends.chain(starts).any(|(letter, own)| letter != own) {
            return None;
        }
        let stem = word.get(self.prefix.len()..word.len().checked_sub(self.suffix.len())?)?;
        is_long_enough(stem, &self.suffix).then_some(stem)
    }
}

impl Kind {
    pub(crate) fn holds(&self, lemma: &str, tag: Tag, features: Features) -> bool {
        self.tags.fits(tag)
            && self.is_capitalized == lemma.starts_with(char::is_uppercase)
            && (self.features.is_empty() || self.features.meets(features))
            && (self.starts.is_empty() || self.starts.iter().any(|start| lemma.starts_with(start)))
    }

    /// The lemma with the initial that those of this kind have.
    fn recased(&self, lemma: String) -> String {
        match self.is_capitalized {
            true => with_initial(&lemma, char::to_uppercase),
            false => lemma,
        }
    }
}

impl Rules {
    fn index_by_last_letter(&mut self) {
        let last_letters = |rule: &Rule| {
            let affixes = rule.affixes.iter();
            Vec::from_iter(affixes.map(|affix| affix.suffix.chars().next_back()))
        };
        let all: Vec<Vec<Option<char>>> = self.rules.iter().map(last_letters).collect();
        let fitting = |letter: Option<char>| {
            let fits = |&at: &usize| all[at].contains(&letter) || all[at].contains(&None);
            (0..all.len()).filter(fits).collect()
        };
        self.unsuffixed = fitting(None);
        for &letter in all.iter().flatten().flatten() {
            let entry = self.by_last_letter.entry(letter);
            entry.or_insert_with(|| fitting(Some(letter)));
        }
    }

    /// The rules that a word's last letter does not rule out, in the file's order.
    pub(crate) fn rules_for(&self, word: &str) -> impl Iterator<Item = &Rule> {
        let last = word.chars().next_back();
        let numbers = last.and_then(|last| self.by_last_letter.get(&last));
        let numbers = numbers.unwrap_or(&self.unsuffixed).iter();
        numbers.map(|&number| &self.rules[number])
    }

    /// Visits the bases that a word, given with a small initial, may have by one rule, each with the
    /// number of changes that it took. `may_start` spares the endings of a stem that no lemma has.
    pub(crate) fn visit_bases(
        &self,
        rule: &Rule,
        word: &str,
        may_start: impl Fn(&str) -> bool,
        mut visit: impl FnMut(&str, u8),
    ) {
        let affixes = rule.affixes.iter();
        for stem in affixes.filter_map(|affix| affix.strip_from(word)) {
            for (stem, changes) in self.variants(rule, stem, Direction::ToBase) {
                let mut lemma = rule.base.recased(stem);
                let stem_length = lemma.len();
                if rule.endings.len() > 1 && !may_start(&lemma) {
                    continue;
                }
                for ending in &rule.endings {
                    lemma.replace_range(stem_length.., ending);
                    visit(&lemma, changes);
                }
            }
        }
    }

    /// The words that one rule may make from a base, given with a small initial.
    pub(crate) fn derivatives(&self, rule: &Rule, base: &str) -> Vec<String> {
        let mut words = Vec::new();
        let endings = rule.endings.iter();
        for stem in endings.filter_map(|ending| base.strip_suffix(ending.as_str())) {
            for (stem, _) in self.variants(rule, stem, Direction::FromBase) {
                let spell = |affix: &Affix| {
                    rule.derived
                        .recased([&*affix.prefix, &stem, &affix.suffix].concat())
                };
                words.extend(rule.affixes.iter().map(spell));
            }
        }
        words
    }

    /// The stem as it is, and after each choice of the rule's changes, with the number of those.
    fn variants(&self, rule: &Rule, stem: &str, direction: Direction) -> Vec<(String, u8)> {
        let mut variants = vec![(stem.to_owned(), 0)];
        let mut apply = |change: &Change| {
            for at in 0..variants.len() {
                let (stem, count) = &variants[at];
                let changed = Vec::from_iter(self.changed(change, stem, direction));
                let count = count + 1;
                variants.extend(changed.into_iter().map(|stem| (stem, count)));
            }
        };
        match direction {
            Direction::FromBase => rule.changes.iter().for_each(&mut apply),
            Direction::ToBase => rule.changes.iter().rev().for_each(&mut apply),
        }
        variants
    }

    fn changed(
        &self,
        change: &Change,
        stem: &str,
        direction: Direction,
    ) -> impl Iterator<Item = String> {
        let vowel = (change.site == Site::LastVowel)
            .then(|| self.last_vowel(stem))
            .flatten();
        change.pairs.iter().filter_map(move |(in_base, in_word)| {
            let (from, to) = match direction {
                Direction::FromBase => (in_base.as_str(), in_word.as_str()),
                Direction::ToBase => (in_word.as_str(), in_base.as_str()),
            };
            match change.site {
                Site::Start => Some([to, stem.strip_prefix(from)?].concat()),
                // The last bytes nearly always differ, and are quicker to compare than the strings.
                Site::End if stem.as_bytes().last() != from.as_bytes().last() => None,
                Site::End => Some([stem.strip_suffix(from)?, to].concat()),
                Site::LastVowel => {
                    let [before, own, after] = vowel?;
                    (own == from).then(|| [before, to, after].concat())
                }
            }
        })
    }

    /// The stem cut before and after its last vowel.
    fn last_vowel<'s>(&self, stem: &'s str) -> Option<[&'s str; 3]> {
        stem.char_indices().rev().find_map(|(at, letter)| {
            let (head, after) = stem.split_at(at + letter.len_utf8());
            let mut vowels = self.vowels.iter();
            let before = vowels.find_map(|vowel| head.strip_suffix(vowel.as_str()))?;
            Some([before, &head[before.len()..], after])
        })
    }
}

/// A long suffix is evidence too, and so may follow a shorter stem: os-ový, u-cházet.
fn is_long_enough(stem: &str, suffix: &str) -> bool {
    let letters = stem.chars().count();
    letters > 0 && letters + suffix.chars().count().saturating_sub(1) / 2 >= SHORTEST_STEM
}

/// The word with its first letter put through `recase`.
pub(crate) fn with_initial<Letters: Iterator<Item = char>>(
    word: &str,
    recase: impl Fn(char) -> Letters,
) -> String {
    let mut letters = word.chars();
    let mut recased: String = letters.next().into_iter().flat_map(recase).collect();
    recased.push_str(letters.as_str());
    recased
}
