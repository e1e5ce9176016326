//! Where the tokens of a passage come from: their file, record and offsets.

use std::ops::Range;

use crate::formats::escape::{self, put, put_number};
use crate::formats::read::Provenance;
use crate::formats::read::records::Record;
use crate::text::passage::Passage;

/// It must be asked in the order of the input.
pub(super) struct Locator<'p> {
    passage: &'p Passage,
    provenance: &'p Provenance,
    /// Those that have not been passed.
    records: &'p [Record],
    /// How far the passage's text has been counted, and the input's characters up to there.
    counted: usize,
    characters: usize,
}

impl<'p> Locator<'p> {
    pub(super) fn new(passage: &'p Passage, provenance: &'p Provenance) -> Self {
        Self {
            passage,
            provenance,
            records: &provenance.records.list,
            counted: 0,
            characters: passage.start.characters,
        }
    }

    /// The token's place in its file, in characters.
    #[inline]
    pub(super) fn token(&mut self, index: usize) -> Range<usize> {
        match self.passage.places.get(index) {
            Some(place) => place.characters.clone(),
            None => self.span(self.passage.tokens[index].range()),
        }
    }

    /// The same for a span of a passage that is the file's own text.
    #[inline]
    pub(super) fn span(&mut self, bytes: Range<usize>) -> Range<usize> {
        let text = &self.passage.text;
        let start = self.characters + count_characters(text, self.counted..bytes.start);
        self.counted = bytes.end;
        self.characters = start + count_characters(text, bytes);
        start..self.characters
    }

    /// The number of the token's record, if the input has records.
    #[inline]
    pub(super) fn record(&mut self, token: usize) -> Option<usize> {
        while self.records.first()?.tokens.end <= token {
            self.records = &self.records[1..];
        }
        Some(self.records[0].number)
    }

    /// The JSON members `file` and `record`, where they apply, each with a comma after it.
    #[inline]
    pub(super) fn write_members(&mut self, token: usize, out: &mut Vec<u8>) {
        if self.provenance.names_file {
            put(out, ["\"file\":"]);
            escape::json(out, &self.provenance.file);
            out.push(b',');
        }
        if let Some(number) = self.record(token) {
            put(out, ["\"record\":"]);
            put_number(out, number);
            out.push(b',');
        }
    }
}

/// A token and the gap before it are short and of any length, so they are counted with no loop.
#[inline]
fn count_characters(text: &str, bytes: Range<usize>) -> usize {
    const EACH: u128 = u128::MAX / 0xFF;
    match text.as_bytes()[bytes.start..].first_chunk() {
        Some(&piece) if bytes.len() < size_of::<u128>() => {
            let own = u128::from_le_bytes(piece) & ((1 << (8 * bytes.len())) - 1);
            let continuations = (own >> 7) & !(own >> 6) & EACH;
            bytes.len() - (continuations.wrapping_mul(EACH) >> 120) as usize
        }
        _ => text[bytes].chars().count(),
    }
}

/// If the portion opens one of several files, writes its name between two texts.
pub(super) fn name_file(out: &mut Vec<u8>, provenance: &Provenance, [before, after]: [&str; 2]) {
    if provenance.names_file && provenance.opens_file {
        put(out, [before]);
        escape::terminal(out, &provenance.file);
        put(out, [after]);
    }
}

/// How the output for people names a file, as `head` does.
pub(super) const FILE_HEADING: [&str; 2] = ["==> ", " <==\n"];
