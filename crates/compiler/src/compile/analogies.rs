//! What the guesser knows: how many stems with a given end take each table.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::classes::{Class, Classes};
use super::stems::Stem;
use crate::image::records::{ANALOGY_LETTERS, Analogy, analogy_key_start};
use crate::image::scores::BIT;
use crate::image::trie::{self, TooLarge};
use crate::tag::Features;

/// A table that only a few words take is an irregularity, and no model for new words.
const WORDS_PER_WITNESS: usize = 40_000;

/// Whether the stem is capitalized, and its last letters, the very last first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Tail(bool, [char; ANALOGY_LETTERS]);

impl Tail {
    fn then(mut self, letters: &str) -> Self {
        let skipped = letters
            .char_indices()
            .rev()
            .nth(ANALOGY_LETTERS - 1)
            .map_or(0, |(at, _)| at);
        for letter in letters[skipped..].chars() {
            self.1.rotate_right(1);
            self.1[0] = letter;
        }
        self
    }
}

/// The words of one class whose stems end in the same [`ANALOGY_LETTERS`].
pub(super) struct TailCount {
    tail: Tail,
    pub(super) class: u32,
    pub(super) stems: u32,
    /// As `stems`, but a derived word counts for less, the more its derivation costs.
    pub(super) weight: f64,
}

impl TailCount {
    pub(super) fn is_capitalized(&self) -> bool {
        self.tail.0
    }

    /// The very last comes first. A short stem is padded with zeros.
    pub(super) fn letters(&self) -> &[char] {
        &self.tail.1
    }

    pub(super) fn ends_like(&self, other: &Self, letters: usize) -> bool {
        self.tail.0 == other.tail.0 && self.letters()[..letters] == other.letters()[..letters]
    }
}

/// The bytes of a stem's end, backwards. `letters` has the very last letter first.
pub(super) fn tail_key(letters: &[char]) -> Vec<u8> {
    let end = String::from_iter(letters.iter().rev());
    end.bytes().rev().collect()
}

/// The classes of the stems that end alike, each with its weight.
struct StemEnd {
    /// The shape of the word, and then the stems' end backwards.
    key: Vec<u8>,
    classes: Vec<(u32, u16)>,
}

/// For each end of a stem, up to [`ANALOGY_LETTERS`] long, the classes that such stems have.
fn stem_ends(tails: &[TailCount], stem_count: usize) -> Vec<StemEnd> {
    let least = (stem_count / WORDS_PER_WITNESS).max(2) as u32;
    let weighed =
        |(class, count): (u32, u32)| (class, (f64::from(count).log2() * f64::from(BIT)) as u16);
    let mut found = Vec::new();
    for depth in 0..=ANALOGY_LETTERS {
        for same in tails.chunk_by(|a, b| a.ends_like(b, depth)) {
            let letters = &same[0].letters()[..depth];
            let ranked = rank_classes(same, depth, least);
            if ranked.is_empty() || letters.contains(&'\0') {
                continue;
            }
            let mut key = vec![analogy_key_start(same[0].is_capitalized())];
            key.extend(tail_key(letters));
            found.push(StemEnd {
                key,
                classes: ranked.into_iter().map(weighed).collect(),
            });
        }
    }
    found.sort_unstable_by(|a, b| a.key.cmp(&b.key));
    found
}

/// The trie of stem ends, and the lists that its values point to.
pub(super) fn index(
    tails: &[TailCount],
    stem_count: usize,
    classes: &Classes<'_>,
    suffix_bits: &[u64],
) -> Result<(Vec<u32>, Vec<Analogy>), TooLarge> {
    let stem_ends = stem_ends(tails, stem_count);
    let mut lists = Vec::new();
    let mut starts = FxHashMap::default();
    let mut keys = Vec::new();
    for StemEnd {
        key,
        classes: ranked,
    } in &stem_ends
    {
        let analogy = |(&(class, weight), count): (&(u32, u16), usize)| {
            let suffixes = suffix_bits[classes.classes[class].table as usize];
            Analogy {
                suffixes,
                class,
                weight,
                is_last: (count == ranked.len()).into(),
            }
        };
        let start = *starts.entry(ranked).or_insert_with(|| {
            lists.extend(ranked.iter().zip(1..).map(analogy));
            (lists.len() - ranked.len()) as u32
        });
        keys.push((key.as_slice(), start));
    }
    Ok((trie::build(&keys)?, lists))
}

/// The classes of the stems that share `depth` letters, each with the number of its stems that no
/// longer end speaks for. A word comes down to this end only when its longer ones have failed,
/// and a class whose stems all end in a few ways, such as -ost, should then count for little.
fn rank_classes(stems: &[TailCount], depth: usize, least: u32) -> Vec<(u32, u32)> {
    let mut counts: Vec<(u32, Option<char>, u32)> = stems
        .iter()
        .map(|tail| (tail.class, tail.letters().get(depth).copied(), tail.stems))
        .collect();
    counts.sort_unstable();
    let total =
        |counts: &[(u32, Option<char>, u32)]| counts.iter().map(|(.., count)| count).sum::<u32>();
    let left_over = |longer: &[(u32, Option<char>, u32)]| match (longer[0].1, total(longer)) {
        (Some(letter), count) if letter != '\0' && count >= least => 1,
        (_, count) => count,
    };
    let classes = counts
        .chunk_by(|a, b| a.0 == b.0)
        .filter(|class| total(class) >= least);
    let mut ranked: Vec<(u32, u32)> = classes
        .map(|class| {
            (
                class[0].0,
                class.chunk_by(|a, b| a.1 == b.1).map(left_over).sum(),
            )
        })
        .collect();
    ranked.sort_unstable_by_key(|&(class, count)| (Reverse(count), class));
    ranked
}

/// Counts derived words as well as listed ones, each under its class without derivations. The
/// counts are sorted by their tails.
pub(super) fn count_tails(stems: &[Stem<'_>], classes: &mut Classes<'_>) -> Vec<TailCount> {
    let mut by_class: Vec<FxHashMap<Tail, (u32, f64)>> =
        vec![FxHashMap::default(); classes.classes.items.len()];
    let add = |tails: &mut FxHashMap<Tail, (u32, f64)>, tail, stems, weight| {
        let count = tails.entry(tail).or_default();
        count.0 += stems;
        count.1 += weight;
    };
    for stem in stems.iter().filter(|stem| !stem.letters.is_empty()) {
        let is_capitalized = stem.letters.starts_with(char::is_uppercase);
        let tail = Tail(is_capitalized, ['\0'; ANALOGY_LETTERS]).then(stem.letters);
        add(&mut by_class[stem.class as usize], tail, 1, 1.0);
    }
    let mut counts = Vec::new();
    // Links lead to earlier classes, so a class has all its stems by the time it is reached.
    while let Some(tails) = by_class.pop() {
        let class = classes.classes[by_class.len() as u32].clone();
        for link in &class.links {
            let share = 1.0 / f64::from(1 << link.cost);
            for (tail, &(stems, weight)) in &tails {
                let derived = &mut by_class[link.target as usize];
                add(derived, tail.then(&link.infix), stems, weight * share);
            }
        }
        if !class.is_closed && !tails.is_empty() {
            let class = classes.intern_class(Class {
                links: Vec::new(),
                // An ending is too little to claim them on.
                features: Features::default(),
                ..class
            });
            counts.extend(tails.into_iter().map(|(tail, (stems, weight))| TailCount {
                tail,
                class,
                stems,
                weight,
            }));
        }
    }
    counts.sort_unstable_by_key(|count| (count.tail, count.class, count.weight.to_bits()));
    counts
}
