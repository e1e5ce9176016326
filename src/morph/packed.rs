//! A word's readings as bytes, which a cache or a batch can keep and copy whole.
//!
//! The bytes are the number of readings, and then a run for each parse: a [`RunHeader`], the form
//! and the lemma, and the tags.

use bytemuck::{Pod, Zeroable};

use super::reading::{Origin, PooledFeatures, ReadingRef, Score};
use crate::tag::{Features, Tag, TagBytes};

const ORIGINS: [Origin; 3] = [Origin::Lexicon, Origin::Rule, Origin::Guess];

/// What the readings of a run share.
#[derive(Clone, Copy, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
struct RunHeader {
    form_length: u32,
    lemma_length: u32,
    score: i32,
    features: Features,
    origin: u16,
    tags: u16,
}

impl RunHeader {
    #[inline]
    fn of(reading: &ReadingRef<'_>) -> Self {
        Self {
            form_length: reading.form.len() as u32,
            lemma_length: reading.lemma.len() as u32,
            score: reading.score.0,
            features: reading.features(),
            origin: reading.origin as u16,
            tags: 0,
        }
    }
}

/// Appends the readings of one word.
#[inline]
pub(super) fn pack<'r>(readings: impl ExactSizeIterator<Item = ReadingRef<'r>>, out: &mut Vec<u8>) {
    out.extend((readings.len() as u32).to_ne_bytes());
    let mut readings = readings.peekable();
    while let Some(first) = readings.next() {
        let mut header = RunHeader::of(&first);
        let start = out.len();
        out.extend_from_slice(bytemuck::bytes_of(&header));
        out.extend_from_slice(first.form.as_bytes());
        out.extend_from_slice(first.lemma.as_bytes());
        out.extend_from_slice(&first.tag.0.0);
        // The readings of one parse share their lemma's very bytes, and their form's.
        let is_same_run = |next: &ReadingRef<'_>| {
            std::ptr::eq(next.lemma, first.lemma)
                && std::ptr::eq(next.form, first.form)
                && RunHeader::of(next) == header
        };
        let mut tags = 1;
        while tags < u16::MAX
            && let Some(next) = readings.next_if(is_same_run)
        {
            out.extend_from_slice(&next.tag.0.0);
            tags += 1;
        }
        header.tags = tags;
        out[start..][..size_of::<RunHeader>()].copy_from_slice(bytemuck::bytes_of(&header));
    }
}

/// The readings that [`pack`] wrote at the start of some bytes.
#[derive(Clone)]
pub(super) struct Unpacked<'a> {
    rest: &'a [u8],
    left: u32,
    /// The current run, with the number of tags that it has left.
    run: RunHeader,
    form: &'a str,
    lemma: &'a str,
}

impl<'a> Unpacked<'a> {
    #[inline]
    pub(super) fn new(mut rest: &'a [u8]) -> Self {
        Self {
            left: take(&mut rest).unwrap_or(0),
            rest,
            run: RunHeader::default(),
            form: "",
            lemma: "",
        }
    }

    #[inline]
    fn start_run(&mut self) -> Option<()> {
        self.run = take(&mut self.rest)?;
        let length = self.run.form_length + self.run.lemma_length;
        let text = str::from_utf8(self.rest.split_off(..length as usize)?).ok()?;
        (self.form, self.lemma) = text.split_at_checked(self.run.form_length as usize)?;
        Some(())
    }
}

impl<'a> Iterator for Unpacked<'a> {
    type Item = ReadingRef<'a>;

    #[inline]
    fn next(&mut self) -> Option<ReadingRef<'a>> {
        self.left = self.left.checked_sub(1)?;
        if self.run.tags == 0 {
            self.start_run()?;
        }
        self.run.tags -= 1;
        Some(ReadingRef {
            form: self.form,
            lemma: self.lemma,
            tag: Tag(take::<TagBytes>(&mut self.rest)?),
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
