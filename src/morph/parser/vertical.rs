//! Writes vertical output straight from the chart, for going through a corpus at full speed.
//!
//! Each reading is a tab, the lemma, a tab and the tag.

use super::Parser;
use super::chart::{Chart, Completion};
use super::spelling::PADDING;
use crate::data::Data;
use crate::image::Image;
use crate::tag::Tag;

/// Copying a fixed length and dropping the excess is faster than a call to `memcpy`.
const LEMMA_BYTES: usize = 30;
const STEM_BYTES: usize = 32;
const SUFFIX_BYTES: usize = 16;
const LINE_BYTES: usize = LEMMA_BYTES + size_of::<Tag>() + 2;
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

/// A lemma between its tabs, ready to be copied for each of its readings.
struct Line {
    bytes: [u8; LINE_BYTES],
    tag_start: usize,
}

impl Line {
    /// Gives `None` if the lemma is too long, or a piece's text too short.
    #[inline(always)]
    fn new(stem: Piece<'_>, suffix: Piece<'_>) -> Option<Self> {
        if stem.length > LEMMA_BYTES || suffix.length > SUFFIX_BYTES.min(LEMMA_BYTES - stem.length)
        {
            return None;
        }
        // Each piece is written over the excess of the one before it.
        let mut bytes = [b'\t'; LINE_BYTES];
        let suffix_start = 1 + stem.length;
        let tag_start = suffix_start + suffix.length + 1;
        bytes[1..][..STEM_BYTES].copy_from_slice(stem.text.get(..STEM_BYTES)?);
        bytes[suffix_start..][..SUFFIX_BYTES].copy_from_slice(suffix.text.get(..SUFFIX_BYTES)?);
        bytes[tag_start - 1] = b'\t';
        Some(Self { bytes, tag_start })
    }

    #[inline(always)]
    fn write(&self, tag: Tag, tag_length: usize, out: &mut Vec<u8>) {
        let tag_start = out.len() + self.tag_start;
        out.extend_from_slice(&self.bytes);
        out[tag_start..][..size_of::<Tag>()].copy_from_slice(&tag.0.0);
        out.truncate(tag_start + tag_length);
    }

    /// A bit for the reading with this tag, by a hash of the tag and of the lemma's length.
    #[inline(always)]
    fn bit(&self, tag: Tag) -> u64 {
        let bytes = u128::from_le_bytes(tag.0.0);
        let folded = (bytes as u64 ^ (bytes >> 60) as u64).wrapping_add(self.tag_start as u64);
        1 << (folded.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (u64::BITS - u64::BITS.ilog2()))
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
        let line = Line::new(stem, Piece { text, length: 0 });
        for found in same_lemma {
            match &line {
                Some(line) => line.write(found.tag, tag_length, out),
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
    // The bits of the earlier parses' readings tell of most others at a glance that they are new.
    let mut written = 0;
    for (at, parse) in chart.completions.iter().enumerate() {
        let Some(line) = plain_line(chart, data, parse) else {
            out.truncate(start);
            return false;
        };
        let earlier = written;
        for tag in chart.tags(data, parse) {
            written |= line.bit(tag);
            if earlier & line.bit(tag) == 0 || !is_given_before(chart, data, at, tag) {
                line.write(tag, tag_length, out);
            }
        }
    }
    out.len() > start
}

#[inline(always)]
fn plain_line(chart: &Chart, data: &Data, parse: &Completion) -> Option<Line> {
    let opening = chart.opening_of(parse.edge);
    let image = data.layer(opening.layer);
    let keeps_prefix = opening.prefixes != 0 && opening.prefixes & image.lemma_prefixes() != 0;
    if opening.is_formed() || opening.has_unknown_start() || keeps_prefix {
        return None;
    }
    let [stem, suffix] = lemma_pieces(chart, image, parse);
    Line::new(stem, suffix)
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
