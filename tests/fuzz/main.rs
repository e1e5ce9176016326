//! Feeds mutated files and requests to the readers: each must answer or refuse, and never panic.
//!
//! The seed is fixed, so this short run is repeatable. `fuzz/` has the long, coverage-guided runs,
//! and `found/` here keeps each input with which they found a fault.

mod readers;

use std::fs;
use std::panic::catch_unwind;

use readers::Reader;

const ROUNDS: usize = 200;
const PIECES: &[&str] = &[
    "\n",
    "\t",
    " ",
    "-",
    "+",
    "=",
    "+=",
    "|",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    "^",
    "$",
    "*",
    "?",
    ":",
    ",",
    ".",
    "#",
    "%",
    "@",
    "\"",
    "'",
    "\\",
    "/",
    "_",
    "→",
    "∅",
    "ε",
    "ě",
    "ch",
    "\u{30C}",
    "İ",
    "👍",
    "0",
    "99999999999",
    "&a ",
    "*a",
    "==>",
    "\0",
];

struct Mutator(u64);

impl Mutator {
    fn below(&mut self, count: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % count.max(1)
    }

    fn mutate(&mut self, seeds: &[Vec<u8>]) -> Vec<u8> {
        let mut bytes = seeds[self.below(seeds.len())].clone();
        for _ in 0..=self.below(3) {
            let start = self.below(bytes.len() + 1);
            let end = bytes.len().min(start + self.below(3) * self.below(6));
            let donor = &seeds[self.below(seeds.len())];
            let donated = donor.iter().copied().skip(self.below(donor.len()));
            let new: Vec<u8> = match self.below(4) {
                0 => Vec::new(),
                1 => donated.take(self.below(30)).collect(),
                2 => donated.take(1).collect(),
                _ => PIECES[self.below(PIECES.len())].into(),
            };
            bytes.splice(start..end, new);
        }
        bytes
    }
}

fn is_accepted(reader: &Reader, input: &[u8]) -> bool {
    catch_unwind(|| (reader.read)(input))
        .unwrap_or_else(|_| panic!("this input caused a panic: b\"{}\"", input.escape_ascii()))
}

fn fuzz(reader: &Reader) {
    let found = readers::root().join("tests/fuzz/found").join(reader.name);
    for entry in fs::read_dir(found).into_iter().flatten() {
        is_accepted(reader, &fs::read(entry.unwrap().path()).unwrap());
    }
    let seeds = (reader.seeds)();
    let mut mutator = Mutator(1);
    let accepted = (0..ROUNDS)
        .filter(|_| is_accepted(reader, &mutator.mutate(&seeds)))
        .count();
    // A fuzzer that is always refused tests little.
    assert!(
        0 < accepted && accepted < ROUNDS,
        "{accepted} of {ROUNDS} were accepted"
    );
}

#[test]
fn chunk_grammar() {
    fuzz(&readers::CHUNK_GRAMMAR);
}

#[test]
fn grammar() {
    fuzz(&readers::GRAMMAR);
}

#[test]
fn image() {
    fuzz(&readers::IMAGE);
}

#[test]
fn language_file() {
    fuzz(&readers::LANGUAGE_FILE);
}

#[test]
fn lexicon() {
    fuzz(&readers::LEXICON);
}

#[test]
fn model() {
    fuzz(&readers::MODEL);
}

#[test]
fn paradigms() {
    fuzz(&readers::PARADIGMS);
}

#[test]
fn phrases() {
    fuzz(&readers::PHRASES);
}

#[test]
fn requests() {
    fuzz(&readers::REQUESTS);
}

#[test]
fn text() {
    fuzz(&readers::TEXT);
}

#[test]
#[cfg_attr(not(feature = "files"), ignore = "it needs the feature `files`")]
fn markup() {
    fuzz(&readers::MARKUP);
}

#[test]
fn records() {
    fuzz(&readers::RECORDS);
}
