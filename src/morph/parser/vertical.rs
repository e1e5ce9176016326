//! Writes vertical output straight from the chart, for going through a corpus at full speed.
//!
//! Each reading is a tab, the lemma, a tab and the tag.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::Parser;
use super::chart::{Chart, Completion};
use super::spelling::PADDING;
use crate::data::Data;
use crate::image::Image;
use crate::tag::{Tag, TagBytes};

/// Copying a fixed length and dropping the excess is faster than a call to `memcpy`.
const STEM_BYTES: usize = 32;
const SUFFIX_BYTES: usize = 16;
const LINE_BYTES: usize = STEM_BYTES + SUFFIX_BYTES + size_of::<Tag>() + 2;
const _: () = assert!(PADDING.len() >= STEM_BYTES);

/// The first `length` bytes of a text that may be read past them.
#[derive(Clone, Copy)]
struct Piece<'t> {
    text: &'t [u8],
    length: usize,
}

impl Piece<'_> {
    fn bytes(self) -> impl Iterator<Item = u8> {
        self.text.iter().copied().take(self.length)
    }
}

/// A lemma, ready to be copied for each of its readings.
struct Lemma<'t> {
    stem: &'t [u8; STEM_BYTES],
    suffix: &'t [u8; SUFFIX_BYTES],
    stem_length: usize,
    suffix_length: usize,
}

impl<'t> Lemma<'t> {
    /// Gives `None` if a piece is too long, or its text too short.
    #[inline(always)]
    fn new(stem: Piece<'t>, suffix: Piece<'t>) -> Option<Self> {
        let lemma = Self {
            stem: stem.text.first_chunk()?,
            suffix: suffix.text.first_chunk()?,
            stem_length: stem.length,
            suffix_length: suffix.length,
        };
        (stem.length <= STEM_BYTES && suffix.length <= SUFFIX_BYTES).then_some(lemma)
    }

    /// Each piece is written over the excess of the one before it.
    #[inline(always)]
    fn write(&self, tag: &TagBytes, tag_length: usize, out: &mut Vec<u8>) {
        let start = out.len();
        out.extend_from_slice(&[b'\t'; LINE_BYTES]);
        let line = &mut out[start..][..LINE_BYTES];
        let suffix_start = 1 + self.stem_length;
        let tag_start = suffix_start + self.suffix_length + 1;
        debug_assert!(tag_start + size_of::<Tag>() <= LINE_BYTES);
        line[1..][..STEM_BYTES].copy_from_slice(self.stem);
        line[suffix_start..][..SUFFIX_BYTES].copy_from_slice(self.suffix);
        line[tag_start - 1] = b'\t';
        line[tag_start..][..size_of::<Tag>()].copy_from_slice(&tag.0);
        out.truncate(start + tag_start + tag_length);
    }
}

/// The tags written for a word, hashed, which tells of most others at a glance that they are new.
#[derive(Default)]
struct WrittenTags(u128);

impl WrittenTags {
    /// Adds a tag, and tells whether it may have been there.
    #[inline(always)]
    fn insert(&mut self, tag: Tag) -> bool {
        let bytes = u128::from_le_bytes(tag.0.0);
        let bit = 1 << (FxBuildHasher.hash_one(bytes) % u64::from(u128::BITS));
        let may_repeat = self.0 & bit != 0;
        self.0 |= bit;
        may_repeat
    }
}

/// Writes the readings that the parser has read off.
pub(crate) fn write_readings(parser: &mut Parser, data: &Data, out: &mut Vec<u8>) {
    parser.chart.text.pad();
    let text = parser.chart.text.padded();
    let tag_length = data.image().language.tagset.positions.len();
    for same_lemma in parser.readings.chunk_by(|a, b| a.lemma == b.lemma) {
        let lemma = same_lemma[0].lemma;
        let stem = Piece {
            text: &text[lemma.start as usize..],
            length: lemma.length as usize,
        };
        let line = Lemma::new(stem, Piece { text, length: 0 });
        for found in same_lemma {
            match &line {
                Some(line) => line.write(&found.tag.0, tag_length, out),
                None => {
                    out.extend([b"\t", &text[lemma.range()], b"\t", found.tag.as_bytes()].concat());
                }
            }
        }
    }
}

/// Writes the readings of the chart's parses without reading them off, and tells whether it did.
/// It declines if there is none, or if a lemma is not simply a short stem and its suffix.
#[inline]
pub(crate) fn write_parses(chart: &mut Chart, data: &Data, out: &mut Vec<u8>) -> bool {
    chart.sort_completions(Chart::rank);
    let start = out.len();
    let tag_length = data.image().language.tagset.positions.len();
    let mut written = WrittenTags::default();
    // Most words have one parse, which cannot repeat a tag.
    let is_only_parse = chart.completions.len() == 1;
    for (at, parse) in chart.completions.iter().enumerate() {
        let Some(lemma) = plain_lemma(chart, data, parse) else {
            out.truncate(start);
            return false;
        };
        for tag in chart.tags(data, parse) {
            if is_only_parse || !written.insert(tag) || !is_given_before(chart, data, at, tag) {
                lemma.write(&tag.0, tag_length, out);
            }
        }
    }
    out.len() > start
}

#[inline(always)]
fn plain_lemma<'t>(chart: &'t Chart, data: &'t Data, parse: &Completion) -> Option<Lemma<'t>> {
    let opening = chart.opening_of(parse.edge);
    let image = data.layer(opening.layer);
    let keeps_prefix = opening.prefixes != 0 && opening.prefixes & image.lemma_prefixes() != 0;
    if opening.is_formed() || opening.has_unknown_start() || keeps_prefix {
        return None;
    }
    let [stem, suffix] = lemma_pieces(chart, image, parse);
    Lemma::new(stem, suffix)
}

/// Whether a parse before the one `at` has its lemma and this tag. A word can be both listed and
/// derived, or be listed under two paradigms.
#[inline(never)]
fn is_given_before(chart: &Chart, data: &Data, at: usize, tag: Tag) -> bool {
    let lemma = |parse: &Completion| {
        let [stem, suffix] = lemma_pieces(chart, chart.image_of(data, parse.edge), parse);
        stem.bytes().chain(suffix.bytes())
    };
    chart.completions[..at].iter().any(|earlier| {
        chart.tags(data, earlier).any(|given| given == tag)
            && lemma(earlier).eq(lemma(&chart.completions[at]))
    })
}

/// The stem and the suffix of a parse's lemma.
#[inline(always)]
fn lemma_pieces<'t>(chart: &'t Chart, image: &'t Image, parse: &Completion) -> [Piece<'t>; 2] {
    let edge = chart.edge(parse.edge);
    let stem_start = chart.opening_of(parse.edge).stem_start;
    let stem = Piece {
        text: &chart.text.bytes()[stem_start as usize..],
        length: (edge.end - stem_start) as usize,
    };
    let span = chart.class_of(image, parse).lemma_suffix;
    let suffix = Piece {
        text: image
            .text
            .as_bytes()
            .get(span.start as usize..)
            .unwrap_or_default(),
        length: span.length as usize,
    };
    [stem, suffix]
}
