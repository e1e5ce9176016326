//! Writes vertical output straight from the chart, for going through a corpus at full speed.
//!
//! Each reading is a tab, the lemma, a tab and the tag.

use super::Parser;
use super::chart::{Chart, Completion};
use super::spelling::PADDING;
use crate::data::Data;
use crate::tag::{Tag, TagBytes};

/// Copying a fixed length and dropping the excess is faster than a call to `memcpy`.
const STEM_BYTES: usize = 32;
const SUFFIX_BYTES: usize = 16;
const LINE_BYTES: usize = STEM_BYTES + 2 * SUFFIX_BYTES + size_of::<Tag>();
const _: () = assert!(PADDING.len() >= STEM_BYTES);

/// The first `length` bytes of a text that may be read past them.
#[derive(Clone, Copy)]
struct Piece<'t> {
    text: &'t [u8],
    length: usize,
}

/// A tab, a lemma, a tab and room for a tag, ready to be copied for each reading.
struct Line {
    bytes: [u8; LINE_BYTES],
    tag_start: usize,
}

impl Line {
    /// Gives `None` if a piece is too long, or its text too short.
    #[inline]
    fn new(stem: Piece<'_>, suffix: Piece<'_>) -> Option<Self> {
        let stem_bytes: &[u8; STEM_BYTES] = stem.text.first_chunk()?;
        let suffix_bytes: &[u8; SUFFIX_BYTES] = suffix.text.first_chunk()?;
        if stem.length > STEM_BYTES || suffix.length > SUFFIX_BYTES {
            return None;
        }
        let mut line = Self {
            bytes: [b'\t'; LINE_BYTES],
            tag_start: stem.length + suffix.length + 2,
        };
        line.bytes[1..=STEM_BYTES].copy_from_slice(stem_bytes);
        line.bytes[1 + stem.length..][..SUFFIX_BYTES].copy_from_slice(suffix_bytes);
        line.bytes[line.tag_start - 1] = b'\t';
        Some(line)
    }

    #[inline]
    fn write(&self, tag: &TagBytes, tag_length: usize, out: &mut Vec<u8>) {
        debug_assert!(self.tag_start + size_of::<Tag>() <= LINE_BYTES);
        let tag_start = out.len() + self.tag_start;
        out.extend_from_slice(&self.bytes);
        out[tag_start..][..size_of::<Tag>()].copy_from_slice(&tag.0);
        out.truncate(tag_start + tag_length);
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
                Some(line) => line.write(&found.tag.0, tag_length, out),
                None => {
                    out.extend([b"\t", &text[lemma.range()], b"\t", found.tag.as_bytes()].concat());
                }
            }
        }
    }
}

/// Writes the readings of a word's only parse without reading them off, and tells whether it did.
/// It declines if the lemma is long, keeps a prefix, or is formed by a rule.
#[inline]
pub(crate) fn write_only_parse(
    chart: &Chart,
    data: &Data,
    parse: &Completion,
    out: &mut Vec<u8>,
) -> bool {
    let edge = chart.edge(parse.edge);
    let opening = chart.opening_of(parse.edge);
    let image = data.layer(opening.layer);
    let lemma_suffix = chart.class_of(image, parse).lemma_suffix;
    let stem = Piece {
        text: &chart.text.bytes()[opening.stem_start as usize..],
        length: (edge.end - opening.stem_start) as usize,
    };
    let suffix_text = image.text.as_bytes().get(lemma_suffix.start as usize..);
    let suffix = Piece {
        text: suffix_text.unwrap_or_default(),
        length: lemma_suffix.length as usize,
    };
    let Some(line) = Line::new(stem, suffix) else {
        return false;
    };
    let prefixes = opening.prefixes;
    if opening.is_formed() || (prefixes != 0 && prefixes & image.lemma_prefixes() != 0) {
        return false;
    }
    let tag_length = image.language.tagset.positions.len();
    let start = out.len();
    for &number in image.cells_of(parse.group) {
        if let Some(cell) = image.sections.cells.get(number as usize)
            && cell.takes(prefixes)
        {
            line.write(&image.prefixed(Tag(cell.tag), prefixes).0, tag_length, out);
        }
    }
    out.len() > start
}
