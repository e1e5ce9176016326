//! A word's readings in two compact parts, which a cache or a batch can keep and copy whole.
//!
//! Its *records* are bytes: a [`WordHeader`], and then a run for each parse, which is a
//! [`RunHeader`] and the tags. Its *texts* are the form and the lemma of each run. They lie in a
//! `String`, since checking them again as UTF-8 would cost as much as the rest of the reading.

use bytemuck::{Pod, Zeroable};

use super::parser::{Found, Parser};
use super::reading::{Origin, PooledFeatures, Reading, ReadingRef, Score};
use crate::tag::{Features, Tag, TagBytes};

const ORIGINS: [Origin; 3] = [Origin::Lexicon, Origin::Rule, Origin::Guess];

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct WordHeader {
    text_start: u64,
    text_length: u32,
    readings: u32,
}

/// What the readings of a run share.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct RunHeader {
    form_length: u32,
    lemma_length: u32,
    score: i32,
    features: Features,
    origin: u16,
    tags: u16,
}

/// Appends the readings that the parser has read off for one word.
pub(super) fn pack(parser: &Parser, records: &mut Vec<u8>, texts: &mut String) {
    let start = records.len();
    let text_start = texts.len();
    records.extend_from_slice(&[0; size_of::<WordHeader>()]);
    let shared = |it: &Found| (it.lemma, it.form, it.score, it.features, it.origin);
    let parses = parser.readings.chunk_by(|a, b| shared(a) == shared(b));
    for run in parses.flat_map(|parse| parse.chunks(u16::MAX.into())) {
        let first = run[0].resolve(&parser.chart);
        let header = RunHeader {
            form_length: first.form.len() as u32,
            lemma_length: first.lemma.len() as u32,
            score: first.score.0,
            features: first.features.0,
            origin: first.origin as u16,
            tags: run.len() as u16,
        };
        records.extend_from_slice(bytemuck::bytes_of(&header));
        texts.push_str(first.form);
        texts.push_str(first.lemma);
        for found in run {
            records.extend_from_slice(&found.tag.0.0);
        }
    }
    let header = WordHeader {
        text_start: text_start as u64,
        text_length: (texts.len() - text_start) as u32,
        readings: parser.readings.len() as u32,
    };
    records[start..][..size_of::<WordHeader>()].copy_from_slice(bytemuck::bytes_of(&header));
}

/// Appends a word that was packed elsewhere. `word` is all of its records and no more.
#[inline]
pub(super) fn copy(mut word: &[u8], its_texts: &str, records: &mut Vec<u8>, texts: &mut String) {
    let header: WordHeader = take(&mut word).unwrap_or_default();
    let moved = WordHeader {
        text_start: texts.len() as u64,
        ..header
    };
    records.extend_from_slice(bytemuck::bytes_of(&moved));
    records.extend_from_slice(word);
    texts.push_str(&its_texts[header.text_start as usize..][..header.text_length as usize]);
}

/// Where the texts lie of the word at the start of some records.
pub(super) fn text_start(mut records: &[u8]) -> usize {
    take::<WordHeader>(&mut records).map_or(0, |header| header.text_start as usize)
}

/// The readings that [`pack`] wrote at the start of some records.
#[derive(Clone)]
pub(crate) struct Unpacked<'a> {
    rest: &'a [u8],
    texts: &'a str,
    left: u32,
    /// The current run, with the number of tags that it has left.
    run: RunHeader,
    form: &'a str,
    lemma: &'a str,
}

impl<'a> Unpacked<'a> {
    #[inline(always)]
    pub(super) fn new(mut rest: &'a [u8], texts: &'a str) -> Self {
        let header: WordHeader = take(&mut rest).unwrap_or_default();
        Self {
            rest,
            texts: &texts[header.text_start as usize..],
            left: header.readings,
            run: RunHeader::default(),
            form: "",
            lemma: "",
        }
    }

    #[inline(always)]
    fn start_run(&mut self) -> Option<()> {
        self.run = take(&mut self.rest)?;
        (self.form, self.texts) = self.texts.split_at_checked(self.run.form_length as usize)?;
        (self.lemma, self.texts) = self
            .texts
            .split_at_checked(self.run.lemma_length as usize)?;
        Some(())
    }

    /// Owned copies. The readings of a run have the same texts, which are made only once.
    fn into_owned(mut self) -> Vec<Reading> {
        let mut all = Vec::with_capacity(self.len());
        while let Some(first) = self.next() {
            let more = std::mem::take(&mut self.run.tags);
            self.left -= u32::from(more);
            let tags;
            (tags, self.rest) = self.rest.split_at(usize::from(more) * size_of::<Tag>());
            let others = tags.as_chunks().0.iter().map(|&tag| Tag(TagBytes(tag)));
            Reading::extend_alike(&mut all, first, [first.tag].into_iter().chain(others));
        }
        all
    }
}

impl<'a> Iterator for Unpacked<'a> {
    type Item = ReadingRef<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<ReadingRef<'a>> {
        self.left = self.left.checked_sub(1)?;
        if self.run.tags == 0 {
            self.start_run()?;
        }
        self.run.tags -= 1;
        let tag;
        (tag, self.rest) = self.rest.split_first_chunk()?;
        Some(ReadingRef {
            form: self.form,
            lemma: self.lemma,
            tag: Tag(TagBytes(*tag)),
            origin: ORIGINS[usize::from(self.run.origin)],
            score: Score(self.run.score),
            features: PooledFeatures(self.run.features),
        })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left as usize, Some(self.left as usize))
    }
}

impl ExactSizeIterator for Unpacked<'_> {}

#[inline]
fn take<T: Pod>(bytes: &mut &[u8]) -> Option<T> {
    bytes
        .split_off(..size_of::<T>())
        .map(bytemuck::pod_read_unaligned)
}

/// Readings that were either just found or kept from before.
#[derive(Clone)]
pub(super) enum Readings<'a, Fresh> {
    Fresh(Fresh),
    Kept(Unpacked<'a>),
}

impl<'a, Fresh: Iterator<Item = ReadingRef<'a>>> Readings<'a, Fresh> {
    pub(super) fn into_owned(self) -> Vec<Reading> {
        match self {
            Self::Fresh(readings) => readings.map(Reading::from).collect(),
            Self::Kept(readings) => readings.into_owned(),
        }
    }
}

impl<'a, Fresh: Iterator<Item = ReadingRef<'a>>> Iterator for Readings<'a, Fresh> {
    type Item = ReadingRef<'a>;

    #[inline]
    fn next(&mut self) -> Option<ReadingRef<'a>> {
        match self {
            Self::Fresh(readings) => readings.next(),
            Self::Kept(readings) => readings.next(),
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self {
            Self::Fresh(readings) => readings.size_hint(),
            Self::Kept(readings) => readings.size_hint(),
        }
    }
}

impl<'a, Fresh: ExactSizeIterator<Item = ReadingRef<'a>>> ExactSizeIterator
    for Readings<'a, Fresh>
{
}
