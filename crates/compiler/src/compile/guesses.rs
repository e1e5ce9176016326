//! The guesser's best few analogies for each ending of a word, worked out at compile time.
//!
//! Searching the analogies before every suffix takes microseconds. For analysis, which accepts any
//! of them, the winners depend only on the word's last letters, so one walk finds them.
//!
//! An analogy is a class, one of its suffixes, and the end of a stem. Its *weight* is the number of
//! the class's stems with that end, times the share of the suffix's tags, divided by the chance that
//! its letters would turn up anyway. Analogies that give the same readings add up, and so do those
//! that give the same lemma.

use rustc_hash::{FxHashMap, FxHashSet};

use super::analogies::{TailCount, tail_key};
use super::classes::{Classes, Interner, common_start};
use crate::image::records::{ANALOGY_LETTERS, Guess, analogy_key_start};
use crate::image::scores::{BIT, MOST_GUESSES};
use crate::image::trie::{self, TooLarge};
use crate::source::language::Language;
use crate::tag::{Tag, TagPattern};

/// An ending has at most this many letters. A longer suffix still gets one letter of the stem.
const LONGEST_ENDING: usize = 5;
const KEY_BYTES: usize = size_of::<u128>();
/// An end of stems is a model once it has one stem for every so many of the lexicon's.
const WORDS_PER_WITNESS: usize = 50_000;
/// A capitalized word may be a common word that starts a sentence. Only the ends with this many
/// times the usual number of stems speak for that, and with this share of their weight.
const LOWERCASED_WITNESSES: u32 = 10;
const LOWERCASED_SHARE: f64 = 0.05;
/// No letter is taken to be rarer than this.
const RAREST_LETTER: f64 = 1.0 / 300.0;
/// A guess with less than this share of the best one's weight is dropped.
const LEAST_SHARE: f64 = 1.0 / 32.0;
/// An ending hands this many of its outcomes down to the longer ones.
const OUTCOMES_KEPT: usize = 10;

/// The shape of a word and its ending, backwards. Zeros pad it, so that numbers sort as keys do.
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

fn highest_first(bytes: impl Iterator<Item = u8>) -> u128 {
    let mut padded = [0; KEY_BYTES];
    for (slot, byte) in padded.iter_mut().zip(bytes) {
        *slot = byte;
    }
    u128::from_be_bytes(padded)
}

/// The readings that some analogies give, and the weightiest of those analogies.
#[derive(Clone, Copy)]
struct Outcome {
    /// Outcomes with one number change the word's end in the same way to make its lemma.
    lemma: u32,
    /// Those with one number here also give the same tags.
    readings: u32,
    weight: f64,
    guess: Guess,
    /// The number of prefixes that the guess takes, and its own weight.
    merit: (u32, f64),
}

/// One suffix of a class, for words of one shape.
struct Suffix {
    letters: usize,
    /// They stand backwards, in the highest bytes.
    bytes: u128,
    /// The outcome for a single stem whose letters explain nothing.
    outcome: Outcome,
}

/// Which words a class's stems are models for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Role {
    Common,
    Name,
    /// A common word that was typed with a capital.
    Lowercased,
}

/// Gives the number of the group for a table and a suffix.
type GroupOf<'g> = &'g dyn Fn(u32, u32) -> u32;

/// How a word is turned into its lemma.
#[derive(Clone, PartialEq, Eq, Hash)]
struct LemmaChange<'s> {
    bytes_removed: usize,
    added: &'s str,
    is_lowercased: bool,
}

struct Scales<'s> {
    classes: &'s Classes<'s>,
    group_of: GroupOf<'s>,
    /// For each cell, its share in common words and in names.
    cell_shares: Vec<[f64; 2]>,
    letter_chances: FxHashMap<char, f64>,
    lemmas: Interner<LemmaChange<'s>>,
    readings: Interner<(u32, Vec<Tag>)>,
}

impl<'s> Scales<'s> {
    fn new(
        language: &Language,
        classes: &'s Classes<'s>,
        group_of: GroupOf<'s>,
        tails: &[TailCount],
    ) -> Self {
        let guesser = &language.guess_ranking;
        let [common, names] = [&guesser.common, &guesser.names].map(|ranking| {
            let ranking = if ranking.is_empty() {
                &language.ranking
            } else {
                ranking
            };
            cell_shares(ranking, classes)
        });
        let mut letter_chances: FxHashMap<char, f64> = FxHashMap::default();
        let total: f64 = tails.iter().map(|tail| tail.weight).sum();
        for tail in tails {
            // The very last letters belong to derivational suffixes more than to roots.
            for &letter in &tail.letters()[ANALOGY_LETTERS - 2..] {
                *letter_chances.entry(letter).or_default() += tail.weight / total / 2.0;
            }
        }
        Self {
            classes,
            group_of,
            cell_shares: common.into_iter().zip(names).map(Into::into).collect(),
            letter_chances,
            lemmas: Interner::default(),
            readings: Interner::default(),
        }
    }

    /// How many times likelier these letters are when an analogy explains them.
    fn surprise(&self, letters: impl Iterator<Item = char>) -> f64 {
        let chance = |letter| self.letter_chances.get(&letter).unwrap_or(&0.0) + RAREST_LETTER;
        letters.map(|letter| 1.0 / chance(letter)).product()
    }

    fn suffixes_of(&mut self, class: u32, role: Role) -> Vec<Suffix> {
        let classes = self.classes;
        let table = &classes.tables[classes.classes[class].table];
        let lemma_suffix = &*classes.suffixes[table.lemma.1];
        let is_lowercased = role == Role::Lowercased;
        let mut forms = table.forms.to_vec();
        forms.sort_unstable_by_key(|&(cell, suffix)| (suffix, classes.cells[cell].tag));
        let mut suffixes = Vec::new();
        for same in forms.chunk_by(|a, b| a.1 == b.1) {
            let text = &*classes.suffixes[same[0].1];
            let shared = common_start(text, lemma_suffix).len();
            let change = LemmaChange {
                bytes_removed: text.len() - shared,
                added: &lemma_suffix[shared..],
                is_lowercased,
            };
            let lemma = self.lemmas.intern(change);
            let cells = same.iter().map(|&(cell, _)| &classes.cells[cell]);
            let prefixes = cells.clone().fold(0, |all, cell| all | cell.prefixes);
            let shape = usize::from(role == Role::Name);
            let shares = same
                .iter()
                .map(|&(cell, _)| self.cell_shares[cell as usize][shape]);
            let share = shares.sum::<f64>() * if is_lowercased { LOWERCASED_SHARE } else { 1.0 };
            let outcome = Outcome {
                lemma,
                readings: self
                    .readings
                    .intern((lemma, cells.map(|cell| cell.tag).collect())),
                weight: share * self.surprise(text.chars()),
                guess: Guess {
                    class,
                    group: (self.group_of)(classes.classes[class].table, same[0].1),
                    suffix_length: text.len() as u8,
                    cost: 0,
                    is_lowercased: is_lowercased.into(),
                    is_last: 0,
                },
                merit: (prefixes.count_ones(), 0.0),
            };
            suffixes.push(Suffix {
                letters: text.chars().count(),
                bytes: highest_first(text.bytes().rev()),
                outcome,
            });
        }
        suffixes
    }
}

/// Each frequency class that a ranking takes off a cell leaves a third of its share.
fn cell_shares(ranking: &[(TagPattern, u8)], classes: &Classes<'_>) -> Vec<f64> {
    let shapes = Vec::from_iter(ranking.iter().map(|(tags, cost)| (tags.shape(), *cost)));
    let share = |tag: Tag| -> f64 {
        let fitting = shapes.iter().filter(|(shape, _)| shape.fits(tag));
        fitting
            .map(|(_, cost)| 1.0 / f64::from(3_u32.pow((*cost).into())))
            .product()
    };
    classes
        .cells
        .items
        .iter()
        .map(|cell| share(cell.tag))
        .collect()
}

/// The stems of one class that end alike.
struct Model {
    role: Role,
    class: u32,
    /// The stems' end, backwards in the highest bytes.
    end: u128,
    letters: usize,
    weight: f64,
}

/// The shorter ends come first.
fn models(tails: &[TailCount], scales: &Scales<'_>, least: u32) -> Vec<Model> {
    let mut models = Vec::new();
    let mut members: Vec<&TailCount> = Vec::new();
    for depth in 0..=ANALOGY_LETTERS {
        for alike in tails.chunk_by(|a, b| a.ends_like(b, depth)) {
            let letters = &alike[0].letters()[..depth];
            if letters.contains(&'\0') {
                continue;
            }
            let surprise = scales.surprise(letters.iter().copied());
            let end = highest_first(tail_key(letters).into_iter());
            members.clear();
            members.extend(alike);
            members.sort_by_key(|tail| tail.class);
            for same in members.chunk_by(|a, b| a.class == b.class) {
                let stems: u32 = same.iter().map(|tail| tail.stems).sum();
                let roles: &[Role] = match same[0].is_capitalized() {
                    _ if stems < least => &[],
                    true => &[Role::Name],
                    false if stems < least * LOWERCASED_WITNESSES => &[Role::Common],
                    false => &[Role::Common, Role::Lowercased],
                };
                models.extend(roles.iter().map(|&role| Model {
                    role,
                    class: same[0].class,
                    end,
                    letters: depth,
                    weight: surprise * same.iter().map(|tail| tail.weight).sum::<f64>(),
                }));
            }
        }
    }
    models
}

struct Analogy {
    /// The ending that it explains.
    key: Key,
    /// Its number among the suffixes.
    suffix: u32,
    weight: f32,
}

/// Every analogy that has a say, sorted by their endings.
fn analogies(
    models: &[Model],
    scales: &mut Scales<'_>,
    suffixes: &mut Vec<Suffix>,
) -> Vec<Analogy> {
    let mut known = FxHashMap::default();
    let mut analogies = Vec::new();
    // Where a long suffix sees past the longest ending, its rivals must see as far. Otherwise
    // `t|ovými` would beat `tov|ými` by its length alone.
    let mut long_endings = FxHashSet::default();
    for model in models {
        let own = known.entry((model.class, model.role)).or_insert_with(|| {
            let first = suffixes.len();
            suffixes.extend(scales.suffixes_of(model.class, model.role));
            first..suffixes.len()
        });
        let shape = highest_first([analogy_key_start(model.role != Role::Common)].into_iter());
        for number in own.clone() {
            let suffix = &suffixes[number];
            let length = usize::from(suffix.outcome.guess.suffix_length);
            if 1 + length + Key(model.end).length() > KEY_BYTES {
                continue;
            }
            let end = model.end.unbounded_shr(8 * (1 + length) as u32);
            let key = Key(shape | suffix.bytes >> 8 | end);
            if suffix.letters + model.letters > LONGEST_ENDING {
                if model.letters <= 1 {
                    long_endings.insert(key);
                } else if !long_endings.contains(&key) {
                    continue;
                }
            }
            let weight = model.weight * suffix.outcome.weight;
            analogies.push(Analogy {
                key,
                suffix: number as u32,
                weight: weight as f32,
            });
        }
    }
    analogies.sort_unstable_by_key(|analogy| (analogy.key, analogy.suffix));
    analogies
}

/// An ending on the way to the current one.
struct Ending {
    key: Key,
    outcomes: Vec<Outcome>,
    /// The readings that a word with this ending is given.
    winners: Vec<u32>,
}

/// The trie of endings, and the lists that its values point to.
pub(super) fn index(
    language: &Language,
    classes: &Classes<'_>,
    group_of: GroupOf<'_>,
    tails: &[TailCount],
    stem_count: usize,
) -> Result<(Vec<u32>, Vec<Guess>), TooLarge> {
    let mut scales = Scales::new(language, classes, group_of, tails);
    let models = models(
        tails,
        &scales,
        (stem_count / WORDS_PER_WITNESS).max(2) as u32,
    );
    let mut suffixes = Vec::new();
    let analogies = analogies(&models, &mut scales, &mut suffixes);
    let mut lists = Vec::new();
    let mut starts = FxHashMap::default();
    let mut keys = Vec::new();
    let mut path: Vec<Ending> = Vec::new();
    for same in analogies.chunk_by(|a, b| a.key == b.key) {
        let key = same[0].key;
        while path.pop_if(|shorter| !shorter.key.starts(key)).is_some() {}
        let mut outcomes = path
            .last()
            .map_or(Vec::new(), |shorter| shorter.outcomes.clone());
        for analogy in same {
            add(
                &mut outcomes,
                suffixes[analogy.suffix as usize].outcome,
                analogy.weight.into(),
            );
        }
        let ranked = rank(&mut outcomes);
        let winners: Vec<u32> = ranked.iter().map(|outcome| outcome.readings).collect();
        if path.last().is_none_or(|shorter| shorter.winners != winners) {
            let start = *starts.entry(records(&ranked)).or_insert_with_key(|list| {
                lists.extend_from_slice(list);
                (lists.len() - list.len()) as u32
            });
            keys.push((key.0.to_be_bytes(), key.length(), start));
        }
        path.push(Ending {
            key,
            outcomes,
            winners,
        });
    }
    let keys = keys
        .iter()
        .map(|(bytes, length, start)| (&bytes[..*length], *start));
    Ok((trie::build(&Vec::from_iter(keys))?, lists))
}

fn add(outcomes: &mut Vec<Outcome>, mut new: Outcome, weight: f64) {
    new.weight = weight;
    new.merit.1 = weight;
    let Some(same) = outcomes.iter_mut().find(|old| old.readings == new.readings) else {
        return outcomes.push(new);
    };
    same.weight += weight;
    // An unknown word that starts like a prefix more often has one than not.
    if new.merit > same.merit {
        same.guess = new.guess;
        same.merit = new.merit;
    }
}

/// Keeps the weightiest outcomes, and gives the winners: those of the weightiest lemma first.
fn rank(outcomes: &mut Vec<Outcome>) -> Vec<Outcome> {
    outcomes.sort_by(|a, b| b.weight.total_cmp(&a.weight));
    outcomes.truncate(OUTCOMES_KEPT);
    let lemma_weight = |lemma: u32| -> f64 {
        let same = outcomes.iter().filter(|outcome| outcome.lemma == lemma);
        same.map(|outcome| outcome.weight).sum()
    };
    // The best outcome of each lemma stands for all of them, which also spreads the few places.
    let mut ranked = outcomes.clone();
    for (at, outcome) in ranked.iter_mut().enumerate() {
        if outcomes[..at]
            .iter()
            .all(|better| better.lemma != outcome.lemma)
        {
            outcome.weight = lemma_weight(outcome.lemma);
        }
    }
    ranked.sort_by(|a, b| b.weight.total_cmp(&a.weight));
    ranked.truncate(MOST_GUESSES);
    let least = ranked[0].weight * LEAST_SHARE;
    ranked.retain(|outcome| outcome.weight >= least);
    ranked
}

fn records(ranked: &[Outcome]) -> Vec<Guess> {
    let record = |(outcome, count): (&Outcome, usize)| {
        // Coarse costs let many endings share one list.
        let times_rarer = (ranked[0].weight / outcome.weight) as u32;
        let bits = times_rarer.max(1).ilog2() / 2 * 2;
        Guess {
            cost: (bits as i32 * BIT) as u8,
            is_last: (count == ranked.len()).into(),
            ..outcome.guess
        }
    };
    ranked.iter().zip(1..).map(record).collect()
}
