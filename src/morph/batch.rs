//! The readings of many words in one block of memory.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::parser::WORDS_PER_CHART;
use super::reading::{Origin, ReadingRef, Score};
use super::worker::Worker;
use crate::tag::Tag;

/// The readings of a list of words. A common word that recurs is analyzed and stored once.
///
/// ```
/// let batch = tvar::Analyzer::czech().analyze_batch(["matkou", "ženami"]);
/// let lemmas: Vec<_> = batch.iter().filter_map(|mut word| Some(word.next()?.lemma())).collect();
/// assert_eq!(lemmas, ["matka", "žena"]);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Batch {
    text: String,
    spellings: Vec<Spelling>,
    readings: Vec<Stored>,
    words: Vec<Range<usize>>,
}

/// A form and its lemma, side by side in the text.
#[derive(Clone, Debug)]
struct Spelling {
    start: usize,
    lemma_start: usize,
    end: usize,
}

#[derive(Clone, Debug)]
struct Stored {
    spelling: usize,
    tag: Tag,
    origin: Origin,
    score: Score,
}

/// Words up to this many bytes are remembered; longer ones seldom recur.
const LONGEST_REMEMBERED: usize = 15;
const MOST_REMEMBERED: usize = 1 << 16;

fn memory_key(word: &str) -> Option<u128> {
    let mut bytes = [0; LONGEST_REMEMBERED + 1];
    bytes[..LONGEST_REMEMBERED]
        .get_mut(..word.len())?
        .copy_from_slice(word.as_bytes());
    bytes[LONGEST_REMEMBERED] = word.len() as u8;
    Some(u128::from_le_bytes(bytes))
}

impl Batch {
    pub(super) fn analyze<Word: AsRef<str>>(
        worker: &mut Worker,
        words: impl IntoIterator<Item = Word>,
    ) -> Self {
        let mut batch = Self::default();
        let mut words = words.into_iter().enumerate().peekable();
        // Where a word first stood, and the new words that wait to be parsed together.
        let mut seen: FxHashMap<u128, usize> = FxHashMap::default();
        seen.reserve(words.size_hint().0.min(MOST_REMEMBERED));
        let mut waiting = Vec::with_capacity(WORDS_PER_CHART);
        let mut repeats = Vec::new();
        while words.peek().is_some() {
            while waiting.len() < WORDS_PER_CHART
                && let Some((at, word)) = words.next()
            {
                batch.words.push(0..0);
                let key = memory_key(word.as_ref());
                if let Some(&first) = key.and_then(|key| seen.get(&key)) {
                    repeats.push((at, first));
                    continue;
                }
                if let Some(key) = key
                    && seen.len() < MOST_REMEMBERED
                {
                    seen.insert(key, at);
                }
                waiting.push((at, word));
            }
            worker.parse_many(waiting.iter().map(|(_, word)| word.as_ref()));
            for (number, (at, _)) in waiting.drain(..).enumerate() {
                batch.words[at] = batch.store(worker.readings_of(number));
            }
            for (at, first) in repeats.drain(..) {
                batch.words[at] = batch.words[first].clone();
            }
        }
        batch
    }

    fn store<'a>(&mut self, readings: impl Iterator<Item = ReadingRef<'a>>) -> Range<usize> {
        let first = self.readings.len();
        let mut last_lemma: Option<&str> = None;
        for reading in readings {
            // The readings of one parse share their lemma's very bytes, and their form's.
            let before = last_lemma.replace(reading.lemma);
            if before.is_none_or(|before| !std::ptr::eq(before, reading.lemma)) {
                let start = self.text.len();
                self.text.extend([reading.form, reading.lemma]);
                self.spellings.push(Spelling {
                    start,
                    lemma_start: start + reading.form.len(),
                    end: self.text.len(),
                });
            }
            self.readings.push(Stored {
                spelling: self.spellings.len() - 1,
                tag: reading.tag,
                origin: reading.origin,
                score: reading.score,
            });
        }
        first..self.readings.len()
    }

    /// The number of words.
    pub fn len(&self) -> usize {
        self.words.len()
    }

    /// Whether there are no words.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// The readings of the word at `index`, the likeliest first.
    pub fn get(&self, index: usize) -> Option<impl ExactSizeIterator<Item = ReadingRef<'_>>> {
        self.words
            .get(index)
            .map(|readings| self.readings(readings))
    }

    /// The readings of each word in turn.
    pub fn iter(
        &self,
    ) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = ReadingRef<'_>>> {
        self.words.iter().map(|readings| self.readings(readings))
    }

    fn readings<'a>(
        &'a self,
        range: &Range<usize>,
    ) -> impl ExactSizeIterator<Item = ReadingRef<'a>> + use<'a> {
        self.readings[range.clone()].iter().map(|stored| {
            let Spelling {
                start,
                lemma_start,
                end,
            } = self.spellings[stored.spelling];
            ReadingRef {
                form: &self.text[start..lemma_start],
                lemma: &self.text[lemma_start..end],
                tag: stored.tag,
                origin: stored.origin,
                score: stored.score,
            }
        })
    }
}
