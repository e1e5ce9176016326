//! The derivation rules of `families.tsv`. Each is plain letters, so that it runs both ways: from
//! a word to the bases that it may have, and from a base to the words that it may give. The lexicon
//! then tells which of those exist.

mod reader;
mod spelling;

use std::collections::BTreeMap;
use std::iter;
use std::sync::Arc;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use super::joined;
use crate::encoding::{ends_with, starts_with};
use crate::image::trie::{self, Node, TooLarge};
use crate::source::lexicon::Relation;
use crate::tag::{Features, MOST_POSITIONS, Shape, Tag};
use spelling::Spellings;

/// A shorter stem is in too many unrelated words.
const SHORTEST_STEM: usize = 3;
/// Few stems have more variants by one rule.
const USUAL_VARIANTS: usize = 8;

/// All that a language's `families.tsv` says.
#[derive(Debug, Default)]
pub struct Rules {
    /// The longest first.
    vowels: Vec<String>,
    vowel_ends: ByteSet,
    pub(crate) rules: Vec<Rule>,
    /// From the suffix of an affix, read backwards, to its place in `rules_by_suffix`.
    suffixes: Vec<u32>,
    /// The numbers of the rules that have that suffix, or a shorter one that it ends in.
    rules_by_suffix: Vec<Vec<usize>>,
    /// For each position of a tag, whether some rule asks a derived word about it.
    tested: [bool; MOST_POSITIONS],
    spellings: Spellings,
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
    /// The last bytes of those in the derived word, once the rules are indexed.
    derived_ends: ByteSet,
}

/// It tells at once that most texts end in none of some pieces.
#[derive(Clone, Copy, Debug, Default)]
struct ByteSet(u64);

/// Where a change touches the stem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Site {
    Start,
    LastVowel,
    End,
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    ToBase,
    FromBase,
}

impl ByteSet {
    fn of_ends<'p>(pieces: impl Iterator<Item = &'p String>) -> Self {
        let bits = |piece: &String| piece.bytes().last().map_or(u64::MAX, Self::bit);
        Self(pieces.map(bits).fold(0, |all, bits| all | bits))
    }

    /// Bytes share bits, so a yes can be wrong.
    fn may_end(self, text: &str) -> bool {
        (text.bytes().last()).is_none_or(|last| self.0 & Self::bit(last) != 0)
    }

    fn bit(byte: u8) -> u64 {
        1 << (byte % 64)
    }
}

impl Affix {
    /// The stem of a word that has the affix.
    fn strip_from<'w>(&self, word: &'w str) -> Option<&'w str> {
        if !starts_with(word.as_bytes(), self.prefix.as_bytes())
            || !ends_with(word.as_bytes(), self.suffix.as_bytes())
        {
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
    fn recased(&self, lemma: CompactString) -> CompactString {
        match self.is_capitalized {
            true => with_initial(&lemma, char::to_uppercase),
            false => lemma,
        }
    }
}

impl Rules {
    fn index(&mut self) -> Result<(), TooLarge> {
        self.vowel_ends = ByteSet::of_ends(self.vowels.iter());
        for change in self.rules.iter_mut().flat_map(|rule| &mut rule.changes) {
            change.derived_ends = ByteSet::of_ends(change.pairs.iter().map(|(_, in_word)| in_word));
        }
        let mut own_rules: BTreeMap<Vec<u8>, Vec<usize>> = BTreeMap::new();
        for (number, rule) in self.rules.iter().enumerate() {
            for affix in &rule.affixes {
                let backwards = affix.suffix.bytes().rev().collect();
                own_rules.entry(backwards).or_default().push(number);
            }
            for &(position, _) in &rule.derived.tags.0 {
                self.tested[position] = true;
            }
        }
        for suffix in own_rules.keys() {
            let shorter = (0..=suffix.len()).filter_map(|length| own_rules.get(&suffix[..length]));
            let mut numbers: Vec<usize> = shorter.flatten().copied().collect();
            numbers.sort_unstable();
            numbers.dedup();
            self.rules_by_suffix.push(numbers);
        }
        self.suffixes = trie::build(&Vec::from_iter(
            own_rules.keys().map(Vec::as_slice).zip(0..),
        ))?;
        Ok(())
    }

    /// Whether a guessed lemma may have one base with one of these tags, and another with the other.
    pub fn tell_apart(&self, one: Tag, other: Tag) -> bool {
        (0..MOST_POSITIONS).any(|at| self.tested[at] && one.get(at) != other.get(at))
    }

    /// The rules that have a suffix of the word, in the file's order.
    pub(crate) fn rules_for(&self, word: &str) -> impl Iterator<Item = &Rule> {
        let mut backwards = word.bytes().rev();
        let root = Node::root(&self.suffixes);
        let nodes = iter::successors(Some(root), |node| node.child(backwards.next()?));
        let longest = nodes.filter_map(Node::value).last();
        let numbers = longest.map_or(&[][..], |at| &self.rules_by_suffix[at as usize]);
        numbers.iter().map(|&number| &self.rules[number])
    }

    /// Visits the bases that a word, given with a small initial, may have by one rule, each with the
    /// number of changes that it took. `may_start` spares the endings of a stem that no lemma has, and
    /// is told whether there are enough of them to pay for a look into the lexicon.
    pub(crate) fn visit_bases(
        &self,
        rule: &Rule,
        word: &str,
        may_start: impl Fn(&str, bool) -> bool,
        mut visit: impl FnMut(&str, u8),
    ) {
        let affixes = rule.affixes.iter();
        for stem in affixes.filter_map(|affix| affix.strip_from(word)) {
            for (stem, changes) in self.variants(rule, stem, Direction::ToBase) {
                let mut lemma = rule.base.recased(stem);
                let stem_length = lemma.len();
                if !may_start(&lemma, rule.endings.len() > 1) {
                    continue;
                }
                for ending in &rule.endings {
                    lemma.truncate(stem_length);
                    lemma.push_str(ending);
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
                    let word = joined([&affix.prefix, &stem, &affix.suffix]);
                    String::from(rule.derived.recased(word))
                };
                words.extend(rule.affixes.iter().map(spell));
            }
        }
        words
    }

    /// The stem as it is, and after each choice of the rule's changes, with the number of those.
    fn variants(&self, rule: &Rule, stem: &str, direction: Direction) -> Vec<(CompactString, u8)> {
        let mut variants = Vec::with_capacity(USUAL_VARIANTS);
        variants.push((stem.into(), 0));
        let mut apply = |change: &Change| {
            for at in 0..variants.len() {
                let (stem, count): (CompactString, u8) = variants[at].clone();
                self.visit_changed(change, &stem, direction, |stem| {
                    variants.push((stem, count + 1))
                });
            }
        };
        match direction {
            Direction::FromBase => rule.changes.iter().for_each(&mut apply),
            Direction::ToBase => rule.changes.iter().rev().for_each(&mut apply),
        }
        variants
    }

    fn visit_changed(
        &self,
        change: &Change,
        stem: &str,
        direction: Direction,
        mut visit: impl FnMut(CompactString),
    ) {
        let pairs = change
            .pairs
            .iter()
            .map(|(in_base, in_word)| match direction {
                Direction::FromBase => (in_base.as_str(), in_word.as_str()),
                Direction::ToBase => (in_word.as_str(), in_base.as_str()),
            });
        match change.site {
            Site::Start => {
                for (from, to) in pairs {
                    if starts_with(stem.as_bytes(), from.as_bytes()) {
                        visit(joined([to, &stem[from.len()..]]));
                    }
                }
            }
            Site::End if direction == Direction::ToBase && !change.derived_ends.may_end(stem) => {}
            Site::End => {
                for (from, to) in pairs {
                    if let Some(start) = without_end(stem, from) {
                        visit(joined([start, to]));
                    }
                }
            }
            Site::LastVowel => {
                let Some([before, own, after]) = self.last_vowel(stem) else {
                    return;
                };
                for (from, to) in pairs {
                    if without_end(own, from).is_some_and(str::is_empty) {
                        visit(joined([before, to, after]));
                    }
                }
            }
        }
    }

    /// The stem cut before and after its last vowel.
    fn last_vowel<'s>(&self, stem: &'s str) -> Option<[&'s str; 3]> {
        stem.char_indices().rev().find_map(|(at, letter)| {
            let (head, after) = stem.split_at(at + letter.len_utf8());
            if !self.vowel_ends.may_end(head) {
                return None;
            }
            let mut vowels = self.vowels.iter();
            let before = vowels.find_map(|vowel| without_end(head, vowel))?;
            Some([before, &head[before.len()..], after])
        })
    }
}

#[inline]
fn without_end<'w>(word: &'w str, end: &str) -> Option<&'w str> {
    ends_with(word.as_bytes(), end.as_bytes()).then(|| &word[..word.len() - end.len()])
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
) -> CompactString {
    if word.starts_with(|initial| recase(initial).eq([initial])) {
        return word.into();
    }
    let mut letters = word.chars();
    let mut recased: CompactString = letters.next().into_iter().flat_map(recase).collect();
    recased.push_str(letters.as_str());
    recased
}
