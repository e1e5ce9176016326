//! The guesser's best few analogies for each ending of a word, worked out at compile time.
//!
//! Searching the analogies before every suffix edge takes microseconds. For analysis, which accepts
//! any of them, the winners depend only on the word's last letters, so one walk finds them.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::Classes;
use crate::image::records::Guess;
use crate::image::scores::{GUESS_MARGIN, MOST_GUESSES, SCORE_PER_CLASS, SCORE_PER_LETTER};
use crate::image::trie::{self, TooLarge};

/// Letters of a suffix and of the stem's end before it; a longer suffix still gets one of the stem.
const LONGEST_ENDING: usize = 5;
const KEY_BYTES: usize = size_of::<u128>();

/// The classes of the stems that end alike, each with its weight.
pub(super) struct StemEnd {
    /// The shape of the word, and then the stems' end backwards.
    pub(super) key: Vec<u8>,
    pub(super) letters: usize,
    pub(super) classes: Vec<(u32, u16)>,
}

/// Padded with zeros, so that numbers sort as the keys do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Key(u128);

impl Key {
    fn length(self) -> usize {
        KEY_BYTES - self.0.trailing_zeros() as usize / 8
    }

    fn starts(self, longer: Self) -> bool {
        (self.0 ^ longer.0).leading_zeros() as usize / 8 >= self.length()
    }
}

/// One suffix of a table, with what it adds to a score.
struct Suffix {
    number: u32,
    letters: usize,
    score: i32,
    /// Backwards, in the highest bytes.
    bytes: u128,
}

fn highest_first(bytes: impl Iterator<Item = u8>) -> u128 {
    let mut padded = [0; KEY_BYTES];
    padded
        .iter_mut()
        .zip(bytes)
        .for_each(|(slot, byte)| *slot = byte);
    u128::from_be_bytes(padded)
}

fn suffixes_of(classes: &Classes<'_>, table: u32, cell_costs: &[u16]) -> Vec<Suffix> {
    let mut forms = classes.tables[table].forms.to_vec();
    forms.sort_unstable_by_key(|&(cell, suffix)| (suffix, cell_costs[cell as usize]));
    forms.dedup_by_key(|(_, suffix)| *suffix);
    let suffix = |(cell, number): (u32, u32)| {
        let (text, letters) = (
            &classes.suffixes[number],
            classes.suffixes[number].chars().count(),
        );
        let score = letters as i32 * SCORE_PER_LETTER
            - i32::from(cell_costs[cell as usize]) * SCORE_PER_CLASS;
        Suffix {
            number,
            letters,
            score,
            bytes: highest_first(text.bytes().rev()),
        }
    };
    forms.into_iter().map(suffix).collect()
}

/// Every analogy that has a say, with its score, sorted by the ending that it explains.
fn contenders(
    stem_ends: &[StemEnd],
    classes: &Classes<'_>,
    cell_costs: &[u16],
    suffix_nodes: &[u32],
) -> Vec<(Key, i32, Guess)> {
    let (mut tables, mut entries) = (FxHashMap::default(), Vec::new());
    // Where a long suffix sees past the longest ending, its rivals must see as far. Otherwise
    // `t|ovými` would beat `tov|ými` by its length alone.
    let mut long_endings = FxHashSet::default();
    let (short, long): (Vec<_>, Vec<_>) = stem_ends.iter().partition(|like| like.letters <= 1);
    for stem_end in short.into_iter().chain(long) {
        let (shape, end) = stem_end.key.split_at(1);
        let [shape, end] = [shape, end].map(|bytes| highest_first(bytes.iter().copied()));
        for &(class, weight) in &stem_end.classes {
            let table = classes.classes[class].table;
            let suffixes = tables
                .entry(table)
                .or_insert_with(|| suffixes_of(classes, table, cell_costs));
            for suffix in suffixes {
                let length = classes.suffixes[suffix.number].len();
                if stem_end.key.len() + length > KEY_BYTES {
                    continue;
                }
                let key =
                    Key(shape | suffix.bytes >> 8 | end.unbounded_shr(8 * (1 + length) as u32));
                if suffix.letters + stem_end.letters > LONGEST_ENDING {
                    if stem_end.letters <= 1 {
                        long_endings.insert(key);
                    } else if !long_endings.contains(&key) {
                        continue;
                    }
                }
                let score =
                    suffix.score + stem_end.letters as i32 * SCORE_PER_LETTER + i32::from(weight);
                let guess = Guess {
                    class,
                    suffix: suffix_nodes[suffix.number as usize],
                    suffix_length: length as u16,
                    is_last: 0,
                };
                entries.push((key, score, guess));
            }
        }
    }
    entries.sort_unstable_by_key(|&(key, ..)| key);
    entries
}

/// The trie of endings, and the lists that its values point to.
pub(super) fn index(
    stem_ends: &[StemEnd],
    classes: &Classes<'_>,
    cell_costs: &[u16],
    suffix_nodes: &[u32],
) -> Result<(Vec<u32>, Vec<Guess>), TooLarge> {
    let entries = contenders(stem_ends, classes, cell_costs, suffix_nodes);
    let (mut lists, mut starts, mut keys) = (Vec::new(), FxHashMap::default(), Vec::new());
    // The winners at each shorter ending of the current one.
    let mut path: Vec<(Key, Vec<(i32, Guess)>)> = Vec::new();
    for same in entries.chunk_by(|a, b| a.0 == b.0) {
        let key = same[0].0;
        path.truncate(
            path.iter()
                .take_while(|(shorter, _)| shorter.starts(key))
                .count(),
        );
        let inherited = path.last().map_or(&[][..], |(_, winners)| winners);
        let winners = best_of(
            same.iter()
                .map(|&(_, score, guess)| (score, guess))
                .chain(inherited.iter().copied()),
        );
        let guesses =
            |winners: &[(i32, Guess)]| winners.iter().map(|(_, guess)| *guess).collect::<Vec<_>>();
        if !winners
            .iter()
            .map(|(_, new)| new)
            .eq(inherited.iter().map(|(_, old)| old))
        {
            let start = *starts.entry(guesses(&winners)).or_insert_with_key(|list| {
                lists.extend(list.iter().zip(1..).map(|(guess, count)| Guess {
                    is_last: (count == list.len()).into(),
                    ..*guess
                }));
                (lists.len() - list.len()) as u32
            });
            keys.push((key.0.to_be_bytes(), key.length(), start));
        }
        path.push((key, winners));
    }
    let keys: Vec<(&[u8], u32)> = keys
        .iter()
        .map(|(bytes, length, start)| (&bytes[..*length], *start))
        .collect();
    Ok((trie::build(&keys)?, lists))
}

fn best_of(candidates: impl Iterator<Item = (i32, Guess)>) -> Vec<(i32, Guess)> {
    let mut all: Vec<(i32, Guess)> = candidates.collect();
    all.sort_unstable_by_key(|(score, guess)| (Reverse(*score), guess.class, guess.suffix));
    let (least, mut best) = (all[0].0 - GUESS_MARGIN, Vec::<(i32, Guess)>::new());
    for (score, guess) in all.into_iter().take_while(|(score, _)| *score >= least) {
        if best.len() < MOST_GUESSES && best.iter().all(|(_, better)| *better != guess) {
            best.push((score, guess));
        }
    }
    best
}
