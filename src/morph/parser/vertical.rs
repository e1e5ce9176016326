//! Writes vertical output straight from the chart, for going through a corpus at full speed.
//!
//! Each reading is a tab, the lemma, a tab and the tag.

use super::Parser;
use super::chart::{Chart, Completion};
use super::spelling::PADDING;
use crate::data::Data;
use crate::encoding::put_start;
use crate::image::Image;
use crate::image::records::Cell;
use crate::tag::Tag;

/// Copying a fixed length and dropping the excess is faster than a call to `memcpy`.
const LEMMA_BYTES: usize = 30;
const STEM_BYTES: usize = 32;
const SUFFIX_BYTES: usize = 16;
const LINE_BYTES: usize = LEMMA_BYTES + 2;
const TAG_BYTES: usize = size_of::<Tag>();
/// Hardly a word has more.
const MOST_PARSES: usize = 6;
const _: () = assert!(PADDING.len() >= STEM_BYTES);

/// The first `length` bytes of a text that may be read past them.
#[derive(Clone, Copy)]
struct Piece<'t> {
    text: &'t [u8],
    length: usize,
}

/// A lemma between its tabs, ready to be copied for each of its readings.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Line {
    tag_start: usize,
    /// It is filled up with tabs.
    bytes: [u8; LINE_BYTES],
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
        let mut bytes = [b'\t'; 2 * LINE_BYTES];
        let suffix_start = 1 + stem.length;
        let tag_start = suffix_start + suffix.length + 1;
        bytes[1..][..STEM_BYTES].copy_from_slice(stem.text.get(..STEM_BYTES)?);
        bytes[suffix_start..][..SUFFIX_BYTES].copy_from_slice(suffix.text.get(..SUFFIX_BYTES)?);
        bytes[tag_start - 1..][..LINE_BYTES].fill(b'\t');
        let bytes = *bytes.first_chunk()?;
        Some(Self { bytes, tag_start })
    }

    #[inline(always)]
    fn write(&self, tag: Tag, tag_length: usize, out: &mut Vec<u8>) {
        put_start::<LINE_BYTES>(out, &self.bytes, self.tag_start.min(LINE_BYTES));
        put_start::<TAG_BYTES>(out, &tag.0.0, tag_length.min(TAG_BYTES));
    }

    /// Writes the readings of cells that need no prefix.
    #[inline(never)]
    fn write_cells(&self, numbers: &[u32], cells: &[Cell], tag_length: usize, out: &mut Vec<u8>) {
        for &number in numbers {
            if let Some(cell) = cells.get(number as usize).filter(|cell| cell.takes(0)) {
                self.write(Tag(cell.tag), tag_length, out);
            }
        }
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
/// It declines if there are none or many, or if a lemma is not simply a short stem and its suffix.
#[inline]
pub(crate) fn write_parses(chart: &mut Chart, data: &Data, out: &mut Vec<u8>) -> bool {
    chart.sort_completions(Chart::rank);
    let start = out.len();
    let tag_length = data.image().language.tagset.positions.len();
    let mut lines = [None; MOST_PARSES];
    for (at, parse) in chart.completions.iter().enumerate() {
        let Some(line) = plain_line(chart, data, parse).filter(|_| at < MOST_PARSES) else {
            out.truncate(start);
            return false;
        };
        let earlier = &lines[..at];
        if chart.opening_of(parse.edge).prefixes == 0 && !earlier.contains(&Some(line)) {
            let image = chart.image_of(data, parse.edge);
            let cells = image.cells_of(parse.group);
            line.write_cells(cells, &image.sections.cells, tag_length, out);
        } else {
            write_new_tags(chart, data, earlier, line, out);
        }
        lines[at] = Some(line);
    }
    out.len() > start
}

/// Writes what the parse after the `earlier` ones adds to them. A word can be both listed and
/// derived, or be listed under two paradigms.
#[inline(never)]
fn write_new_tags(
    chart: &Chart,
    data: &Data,
    earlier: &[Option<Line>],
    line: Line,
    out: &mut Vec<u8>,
) {
    let tag_length = data.image().language.tagset.positions.len();
    for tag in chart.tags(data, &chart.completions[earlier.len()]) {
        let mut others = earlier.iter().zip(&chart.completions);
        let gives_it = |(other, parse)| {
            other == &Some(line) && chart.tags(data, parse).any(|given| given == tag)
        };
        if !others.any(gives_it) {
            line.write(tag, tag_length, out);
        }
    }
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
