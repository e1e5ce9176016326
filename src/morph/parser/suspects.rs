//! Finds the few unknown words of a chart that may be [respelt](super::respelling).
//!
//! Each step of the search for a rule's letters waits for memory, so the words take turns.

use tvar_compiler::keywords::State;

use super::Word;
use super::sieve::Sieve;
use super::spelling::Text;
use crate::data::Data;

#[derive(Clone, Copy, Default)]
struct Search {
    state: State,
    at: u32,
    end: u32,
    word: u32,
}

#[derive(Default)]
pub(super) struct Suspects {
    searches: Sieve<Search>,
    /// One for each of the chart's words.
    is_suspect: Vec<bool>,
}

impl Suspects {
    /// `words` tells of each whether it is to be searched.
    #[inline(never)]
    pub(super) fn find(
        &mut self,
        data: &Data,
        text: &Text,
        words: impl ExactSizeIterator<Item = (Word, bool)>,
    ) {
        self.is_suspect.clear();
        self.is_suspect.resize(words.len(), false);
        self.searches
            .sift(words.enumerate().map(|(number, (word, is_searched))| {
                let search = Search {
                    state: State::default(),
                    at: word.span.start,
                    end: word.span.start + word.span.length,
                    word: number as u32,
                };
                (search, is_searched & (word.span.length > 0))
            }));
        // Known words must not make anyone read the table.
        if self.searches.kept().is_empty() {
            return;
        }
        let Ok(table) = data.respellings() else {
            return;
        };
        let (keys, text) = (&table.keys, text.padded());
        for search in self.searches.kept_mut() {
            search.state = keys.start();
        }
        let is_suspect = &mut self.is_suspect[..];
        self.searches.exhaust(|mut search| {
            let next = text[search.at as usize..].first_chunk();
            let next = next.copied().unwrap_or_default();
            search.state = keys.step(search.state, next[0]);
            search.at += 1;
            let goes_on = search.at < search.end;
            let ends_keyword = search.state.ends_keyword(!goes_on);
            is_suspect[search.word as usize] |= ends_keyword | may_start_stretch(next);
            (search, goes_on)
        });
    }

    /// A yes can be wrong, and a no cannot. It means nothing for a word that was not searched.
    #[inline]
    pub(super) fn has(&self, word: usize) -> bool {
        self.is_suspect[word]
    }
}

/// Whether the bytes have a letter of one byte three times, or one of two bytes twice, or start a longer one.
#[inline(always)]
fn may_start_stretch(bytes: [u8; 4]) -> bool {
    let all = u32::from_le_bytes(bytes);
    let repeats_after = |bits: u32| all as u16 == (all >> bits) as u16;
    repeats_after(8) | repeats_after(16) | (bytes[0] >= 0xE0)
}
