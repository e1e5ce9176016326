//! Finds all of many short keywords in a word in one pass, by Aho and Corasick's automaton.
//!
//! It is our own because it is built whenever the program starts, and because a keyword may be tied
//! to the ends of the word, with `^` before it and `$` after it.

use std::collections::VecDeque;
use std::ops::Range;
use std::{fmt, iter};

/// It bounds the memory, and keeps the numbers of the rows clear of a state's flags.
pub const MOST_BYTES: usize = 1 << 20;
/// Neither byte occurs in UTF-8.
const WORD_START: u8 = 0xFE;
const WORD_END: u8 = 0xFF;
/// In this column a state has the first of the keywords that end at it.
const FOUND: usize = 0;
const WORD_END_COLUMN: usize = 1;
/// The column of the bytes that no keyword has.
const OTHER_BYTES: u8 = 2;
const ROOT: u32 = 0;
/// Keywords are counted from 1.
const NO_KEYWORD: u32 = 0;

/// The keywords are over [`MOST_BYTES`] together.
#[derive(Debug)]
pub struct TooManyLetters;

impl fmt::Display for TooManyLetters {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the letters to replace are over the limit of 1 MB")
    }
}

#[derive(Debug)]
pub struct Keywords {
    /// For each byte, its column.
    columns: [u8; 256],
    /// A row for each state: its first keyword, and then the next state for each column.
    rows: Vec<u32>,
    keywords: Vec<Keyword>,
}

/// Where its row starts, and above that two flags that spare a look at the row.
#[derive(Clone, Copy, Debug, Default)]
pub struct State(u32);

impl State {
    const ENDS_KEYWORD: u32 = 1 << 31;
    /// A keyword with `$` ends here if the word does.
    const ENDS_LAST_KEYWORD: u32 = 1 << 30;

    #[inline]
    fn flags(ends: bool, ends_last: bool) -> u32 {
        (u32::from(ends) * Self::ENDS_KEYWORD) | (u32::from(ends_last) * Self::ENDS_LAST_KEYWORD)
    }

    #[inline]
    fn row(self) -> usize {
        (self.0 & !Self::flags(true, true)) as usize
    }

    /// Whether a keyword ends with the last step, given whether the word ends there too.
    #[inline]
    pub fn ends_keyword(self, ends_word: bool) -> bool {
        self.0 & Self::flags(true, ends_word) != 0
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Keyword {
    /// Its bytes, without `^` and `$`.
    length: usize,
    /// The next keyword that ends wherever this one does.
    next: u32,
}

impl Default for Keywords {
    fn default() -> Self {
        Self::of_few::<&str>(&[], 0)
    }
}

impl Keywords {
    /// The keywords are known by their places in the list.
    pub fn new<Text: AsRef<str>>(list: &[Text]) -> Result<Self, TooManyLetters> {
        match list.iter().map(|it| it.as_ref().len()).sum() {
            bytes @ ..=MOST_BYTES => Ok(Self::of_few(list, bytes)),
            _ => Err(TooManyLetters),
        }
    }

    fn of_few<Text: AsRef<str>>(list: &[Text], bytes: usize) -> Self {
        let mut columns = [OTHER_BYTES; 256];
        columns[usize::from(WORD_END)] = WORD_END_COLUMN as u8;
        let mut width = OTHER_BYTES + 1;
        for byte in list.iter().flat_map(|text| bytes_of(text.as_ref())) {
            if columns[usize::from(byte)] == OTHER_BYTES {
                columns[usize::from(byte)] = width;
                width += 1;
            }
        }
        let width = usize::from(width);
        let mut automaton = Self {
            columns,
            rows: Vec::with_capacity((1 + bytes) * width),
            keywords: vec![Keyword::default()],
        };
        automaton.rows.resize(width, ROOT);
        for text in list {
            automaton.add(text.as_ref(), width);
        }
        automaton.add_fallbacks(width);
        automaton
    }

    /// Adds a keyword to the trie, in which no step leads to the root.
    fn add(&mut self, text: &str, width: usize) {
        let mut state = ROOT as usize;
        let mut length = 0;
        for byte in bytes_of(text) {
            let step = state + usize::from(self.columns[usize::from(byte)]);
            if self.rows[step] == ROOT {
                self.rows[step] = self.rows.len() as u32;
                self.rows.resize(self.rows.len() + width, ROOT);
            }
            state = self.rows[step] as usize;
            length += usize::from(byte < WORD_START);
        }
        let next = std::mem::replace(&mut self.rows[state + FOUND], self.keywords.len() as u32);
        self.keywords.push(Keyword { length, next });
    }

    /// Where the trie has no step, a state does as its fallback does: the state of the longest end
    /// of its letters. It finds that state's keywords too.
    fn add_fallbacks(&mut self, width: usize) {
        let mut agenda = VecDeque::from([(ROOT as usize, ROOT as usize)]);
        while let Some((row, fallback)) = agenda.pop_front() {
            let is_root = row == fallback;
            if !is_root {
                let inherited = self.rows[fallback + FOUND];
                match self.found_at(row).last() {
                    Some(last) => self.keywords[last].next = inherited,
                    None => self.rows[row + FOUND] = inherited,
                }
            }
            for column in FOUND + 1..width {
                let instead = State(if is_root {
                    ROOT
                } else {
                    self.rows[fallback + column]
                });
                self.rows[row + column] = match self.rows[row + column] as usize {
                    0 => instead.0,
                    child => {
                        agenda.push_back((child, instead.row()));
                        let inherited = instead.0 & State::flags(true, true);
                        child as u32 | self.own_flags(child) | inherited
                    }
                };
            }
        }
    }

    /// The flags that a state of the trie has by its own keywords.
    fn own_flags(&self, row: usize) -> u32 {
        let ends = self.rows[row + FOUND] != NO_KEYWORD;
        let ends_last = self.rows[row + WORD_END_COLUMN] != ROOT;
        State::flags(ends, ends_last)
    }

    /// The state before a word's first byte.
    #[inline]
    pub fn start(&self) -> State {
        self.step(State(ROOT), WORD_START)
    }

    #[inline]
    pub fn step(&self, state: State, byte: u8) -> State {
        State(self.rows[state.row() + usize::from(self.columns[usize::from(byte)])])
    }

    fn found_at(&self, row: usize) -> impl Iterator<Item = usize> {
        let present = |number: u32| (number != NO_KEYWORD).then_some(number as usize);
        let first = present(self.rows[row + FOUND]);
        iter::successors(first, move |&number| present(self.keywords[number].next))
    }

    /// Whether any keyword is in the word.
    #[inline]
    pub fn occur_in(&self, word: &str) -> bool {
        let mut state = self.start();
        let mut occurs = state.ends_keyword(false);
        for byte in word.bytes() {
            state = self.step(state, byte);
            occurs |= state.ends_keyword(false);
        }
        occurs | state.ends_keyword(true)
    }

    /// Each keyword that is in the word, with the bytes that it covers, in the order of their ends.
    pub fn find_in(&self, word: &str) -> Vec<(usize, Range<usize>)> {
        let mut state = self.start();
        let mut all = Vec::new();
        for (byte, end) in word.bytes().zip(1..).chain([(WORD_END, word.len())]) {
            state = self.step(state, byte);
            if !state.ends_keyword(false) {
                continue;
            }
            for number in self.found_at(state.row()) {
                all.push((number - 1, end - self.keywords[number].length..end));
            }
        }
        all
    }
}

fn bytes_of(keyword: &str) -> impl Iterator<Item = u8> {
    let (start, rest) = match keyword.strip_prefix('^') {
        Some(rest) => (Some(WORD_START), rest),
        None => (None, keyword),
    };
    let (letters, end) = match rest.strip_suffix('$') {
        Some(letters) => (letters, Some(WORD_END)),
        None => (rest, None),
    };
    start.into_iter().chain(letters.bytes()).chain(end)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn finds_what_a_search_for_each_keyword_finds(
            list in prop::collection::vec(r"\^?[abč]{1,4}\$?", 0..30),
            word in r"[abčd^$]{0,12}",
        ) {
            let mut expected = Vec::new();
            for (number, keyword) in list.iter().enumerate() {
                let letters = keyword.trim_matches(['^', '$']);
                for (start, _) in word.char_indices() {
                    let end = start + letters.len();
                    if word[start..].starts_with(letters)
                        && (start == 0 || !keyword.starts_with('^'))
                        && (end == word.len() || !keyword.ends_with('$'))
                    {
                        expected.push((number, start..end));
                    }
                }
            }
            let keywords = Keywords::new(&list).unwrap();
            let mut found = keywords.find_in(&word);
            found.sort_by_key(|(number, bytes)| (*number, bytes.start));
            prop_assert_eq!(keywords.occur_in(&word), !expected.is_empty());
            prop_assert_eq!(found, expected);
        }
    }
}
