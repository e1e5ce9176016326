//! Writes vertical output straight from the chart, for going through a corpus at full speed.

use super::chart::Completion;
use super::spelling::Case;
use super::worker::Work;
use super::{Diacritics, Worker};
use crate::data::Data;
use crate::image::records::Span;
use crate::tag::{Tag, TagBytes};

/// Copying a fixed length and dropping the excess is faster than a call to `memcpy`.
const PIECE: usize = 16;
const _: () = assert!(super::chart::PADDING.len() >= 2 * PIECE);

/// A tab, a lemma, a tab and room for a tag, ready to be copied for each reading.
struct Line {
    bytes: [u8; 4 * PIECE + size_of::<Tag>()],
    tag_start: usize,
}

impl Line {
    /// Each piece is the start of a text that goes on past it; `None` if one is too long.
    #[inline]
    fn new(stem: (&[u8], usize), suffix: (&[u8], usize)) -> Option<Self> {
        let (start, end): (&[u8; 2 * PIECE], &[u8; PIECE]) =
            (stem.0.first_chunk()?, suffix.0.first_chunk()?);
        if stem.1 > start.len() || suffix.1 > end.len() {
            return None;
        }
        let mut line = Self {
            bytes: [b'\t'; 4 * PIECE + size_of::<Tag>()],
            tag_start: stem.1 + suffix.1 + 2,
        };
        line.bytes[1..=2 * PIECE].copy_from_slice(start);
        line.bytes[1 + stem.1..][..PIECE].copy_from_slice(end);
        line.bytes[line.tag_start - 1] = b'\t';
        Some(line)
    }

    #[inline]
    fn write(&self, tag: &TagBytes, tag_length: usize, out: &mut Vec<u8>) {
        let tag_start = out.len() + self.tag_start;
        out.extend_from_slice(&self.bytes);
        out[tag_start..][..size_of::<Tag>()].copy_from_slice(&tag.0);
        out.truncate(tag_start + tag_length);
    }
}

impl Worker {
    /// Appends a tab, the lemma, a tab and the tag for each reading, and tells whether there was
    /// one. It is what [`analyze_ahead`](Self::analyze_ahead) gives, without making each piece a `str`.
    #[inline]
    pub(crate) fn write_readings(&mut self, number: usize, out: &mut Vec<u8>) -> bool {
        let (ahead, data) = (&mut self.ahead, &*self.analyzer.data);
        let word = ahead.word(number);
        // Most words have one parse or none, and then there is nothing to rank or to merge.
        if word.case == Case::Lower
            && self.analyzer.diacritics == Diacritics::Strict
            && !ahead.work.may_be_token(data, word.span)
        {
            let mut parses = ahead.completions(word);
            match (parses.next(), parses.next()) {
                (None, _) if !self.analyzer.guesses => return false,
                (Some(only), None) if ahead.work.write_completion(data, only, out).is_some() => {
                    return true;
                }
                _ => {}
            }
        }
        ahead.select(word);
        ahead.work.read_all(&self.analyzer, word.span, word.case);
        ahead.work.write_hits(data, out);
        !ahead.work.hits.is_empty()
    }
}

impl Work {
    fn write_hits(&mut self, data: &Data, out: &mut Vec<u8>) {
        self.chart.pad();
        let text = self.chart.text.as_bytes();
        let tag_length = data.image().traits.tagset.positions.len();
        for hits in self.hits.chunk_by(|a, b| a.lemma == b.lemma) {
            let Span { start, length } = hits[0].lemma;
            let line = Line::new((&text[start as usize..], length as usize), (text, 0));
            for hit in hits {
                match &line {
                    Some(line) => line.write(&hit.tag.0, tag_length, out),
                    None => out.extend(
                        [b"\t", &text[hit.lemma.range()], b"\t", hit.tag.as_bytes()].concat(),
                    ),
                }
            }
        }
    }

    /// Writes nothing if the lemma is long, or keeps a prefix.
    #[inline]
    fn write_completion(
        &self,
        data: &Data,
        completion: &Completion,
        out: &mut Vec<u8>,
    ) -> Option<()> {
        let arc = &self.chart.arcs[completion.arc as usize];
        let opening = &self.chart.openings[arc.opening as usize];
        let image = data.layer(opening.layer);
        let suffix = image.sections.classes.get(arc.class as usize)?.lemma_suffix;
        let suffix = (
            image.text.as_bytes().get(suffix.start as usize..)?,
            suffix.length as usize,
        );
        let stem = &self.chart.text.as_bytes()[opening.stem_start as usize..];
        let line = Line::new((stem, (arc.end - opening.stem_start) as usize), suffix)?;
        let tag_length = image.traits.tagset.positions.len();
        let cells = image.cells_of(completion.group).iter();
        let cells = cells.filter_map(|&cell| image.sections.cells.get(cell as usize));
        match opening.prefixes {
            0 => cells.for_each(|cell| line.write(&cell.tag, tag_length, out)),
            prefixes if prefixes & image.lemma_prefixes() != 0 => return None,
            prefixes => cells
                .filter(|cell| u16::from(prefixes) & !cell.prefixes == 0)
                .map(|cell| image.prefixed(Tag(cell.tag), prefixes))
                .for_each(|tag| line.write(&tag.0, tag_length, out)),
        }
        Some(())
    }
}
