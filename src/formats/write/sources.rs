//! The two ways of getting a token's own part of the output.

use std::ops::Range;

use super::style::{Output, Style};
use super::token::{Chosen, TokenWriter};
use crate::cache::Cache;
use crate::pipeline::Analyses;
use crate::tagsets::ConvertedTag;
use crate::text::passage::{Item, Mark, Passage};
use crate::{Tag, Worker};

/// No more tokens are appended at once, so that the output can be written out in time.
const LONGEST_RUN: usize = 64;

pub(super) trait TokenSource {
    /// It must be called for each token of the passage in turn.
    fn append(&mut self, passage: &Passage, index: usize, out: &mut Vec<u8>);

    /// Appends one or more of the first tokens, with nothing between them, and returns how many.
    fn append_some(&mut self, passage: &Passage, tokens: Range<usize>, out: &mut Vec<u8>) -> usize {
        self.append(passage, tokens.start, out);
        1
    }

    /// Whether the readings were chosen in context.
    fn is_tagged(&self) -> bool {
        false
    }

    /// How sure the tagger is of the token's reading.
    fn confidence(&self, _index: usize) -> Option<f32> {
        None
    }

    /// Whether the reading that the tagger chose is a guess.
    fn is_chosen_guess(&self, _index: usize) -> bool {
        false
    }
}

/// Parses the tokens out of context, and caches the finished output. Those of a window that the
/// cache lacks are parsed together.
pub(super) struct Parsing<'s> {
    style: &'s Style,
    pub(super) writer: TokenWriter,
    cache: Cache,
    worker: Worker,
    is_plain_vertical: bool,
    /// The passage's tokens that were looked up last.
    window: Range<usize>,
    /// How many of the window's absent tokens have been written.
    made: usize,
}

impl<'s> Parsing<'s> {
    pub(super) fn new(style: &'s Style, cache_bytes: usize) -> Self {
        Self {
            style,
            writer: TokenWriter::default(),
            cache: Cache::for_stream(cache_bytes),
            worker: style.analyzer.worker(),
            is_plain_vertical: style.is_plain_vertical(),
            window: 0..0,
            made: 0,
        }
    }

    /// Opens a window at a passage's first token, and at the end of the last window.
    #[inline(always)]
    fn move_window_to(&mut self, passage: &Passage, index: usize) {
        if index == 0 || index == self.window.end {
            self.open_window(passage, index);
        }
    }

    #[inline(never)]
    fn open_window(&mut self, passage: &Passage, first: usize) {
        let length = self
            .cache
            .find_window(&passage.text, &passage.tokens[first..]);
        self.window = first..first + length;
        self.worker.parse_spans(&passage.text, self.cache.absent());
        self.made = 0;
    }

    #[inline(never)]
    fn make(&mut self, passage: &Passage, index: usize, out: &mut Vec<u8>) {
        let start = out.len();
        let token = passage.token(index);
        let is_broken = passage.is_running_text && token.contains('\n');
        if self.is_plain_vertical && !is_broken {
            self.write_vertical(passage, index, out);
        } else {
            let readings = self.worker.readings_of(self.made);
            self.writer.write(self.style, token, readings, None, out);
        }
        self.made += 1;
        self.cache.insert(token.as_bytes(), &out[start..]);
        self.writer.expand_last(self.style, start, out);
    }

    /// The path that corpora take. It writes what [`TokenWriter`] would, straight from the chart.
    #[inline(always)]
    fn write_vertical(&mut self, passage: &Passage, index: usize, out: &mut Vec<u8>) {
        let span = passage.tokens[index].range();
        let rest = &passage.text.as_bytes()[span.start..];
        put_start::<32>(out, rest, span.len());
        if !self.worker.write_vertical(self.made, out) {
            let unknown = self.style.analyzer.tagset().unknown();
            out.push(b'\t');
            put_start::<32>(out, rest, span.len());
            out.push(b'\t');
            put_start::<{ size_of::<Tag>() }>(out, &unknown.0.0, unknown.as_bytes().len());
        }
        out.push(b'\n');
    }
}

impl TokenSource for Parsing<'_> {
    #[inline(always)]
    fn append(&mut self, passage: &Passage, index: usize, out: &mut Vec<u8>) {
        self.move_window_to(passage, index);
        match self.cache.in_window(index - self.window.start) {
            Some(value) => self.writer.append_kept(self.style, &self.cache, value, out),
            None => self.make(passage, index, out),
        }
    }

    #[inline(always)]
    fn append_some(&mut self, passage: &Passage, tokens: Range<usize>, out: &mut Vec<u8>) -> usize {
        let first = tokens.start;
        self.move_window_to(passage, first);
        let end = tokens.end.min(self.window.end).min(first + LONGEST_RUN);
        let places = first - self.window.start..end - self.window.start;
        let found = self.cache.append_found(places, out);
        if first + found == end {
            return found;
        }
        self.make(passage, first + found, out);
        found + 1
    }
}

/// Appends the start of a text. Copying a piece of a fixed length and dropping the excess is faster
/// than a call to `memcpy`, which branches on the length.
#[inline(always)]
fn put_start<const PIECE: usize>(out: &mut Vec<u8>, text: &[u8], length: usize) {
    match text.first_chunk::<PIECE>() {
        Some(piece) if length <= PIECE => {
            let end = out.len() + length;
            out.extend_from_slice(piece);
            out.truncate(end);
        }
        _ => out.extend_from_slice(&text[..length]),
    }
}

/// Writes the readings that a pipeline has found, and perhaps chosen among.
pub(super) struct Analyzed<'a> {
    pub(super) style: &'a Style,
    pub(super) analyses: &'a Analyses,
    pub(super) writer: &'a mut TokenWriter,
    pub(super) cache: Option<&'a mut Cache>,
    /// The token, the number of its chosen reading, and its converted tag if that depends on the context.
    pub(super) key: Vec<u8>,
}

impl Analyzed<'_> {
    /// Tells whether the cache had the key.
    fn append_kept(&mut self, out: &mut Vec<u8>) -> bool {
        let Some(cache) = &mut self.cache else {
            return false;
        };
        let found = cache.find(&self.key);
        found
            .inspect(|&value| self.writer.append_kept(self.style, cache, value, out))
            .is_some()
    }

    fn tag_in_context(&self, passage: &Passage, index: usize) -> ConvertedTag {
        let marks = &passage.marks;
        let (before, after) =
            marks.split_at(marks.partition_point(|mark| mark.tokens_before <= index));
        let is_end = |mark: &&Mark| mark.item == Item::SentenceEnd;
        let start = before
            .iter()
            .rfind(is_end)
            .map_or(0, |mark| mark.tokens_before);
        let end = after
            .iter()
            .find(is_end)
            .map_or(passage.tokens.len(), |mark| mark.tokens_before);
        let chosen = |place: usize| {
            let choice = self.analyses.choices[start..end].get(place)?;
            self.analyses.readings.of(start + place).nth(choice.reading)
        };
        self.style.tagset.tag_in_context(index - start, chosen)
    }
}

impl TokenSource for Analyzed<'_> {
    fn append(&mut self, passage: &Passage, index: usize, out: &mut Vec<u8>) {
        let token = passage.token(index);
        let reading = self
            .analyses
            .choices
            .get(index)
            .map(|choice| choice.reading);
        self.key.clear();
        self.key.extend_from_slice(token.as_bytes());
        let number = reading.map_or(u16::MAX, |reading| reading as u16);
        self.key.extend(number.to_le_bytes());
        if self.append_kept(out) {
            return;
        }
        let mut tag = None;
        if let Some(reading) = reading.filter(|_| !self.style.tagset.is_own()) {
            let own = self.analyses.readings.of(index).nth(reading);
            tag = match own.map(|own| self.style.tagset.tags(own)).as_deref() {
                Some(&[only]) => Some(only),
                _ => {
                    let in_context = self.tag_in_context(passage, index);
                    self.key.extend_from_slice(in_context.as_str().as_bytes());
                    if self.append_kept(out) {
                        return;
                    }
                    Some(in_context)
                }
            };
        }
        let start = out.len();
        let readings = self.analyses.readings.of(index);
        let chosen = reading.map(|reading| Chosen { reading, tag });
        self.writer.write(self.style, token, readings, chosen, out);
        if let Some(cache) = &mut self.cache {
            cache.insert(&self.key, &out[start..]);
        }
        self.writer.expand_last(self.style, start, out);
    }

    fn is_tagged(&self) -> bool {
        !self.analyses.choices.is_empty()
    }

    fn confidence(&self, index: usize) -> Option<f32> {
        self.analyses
            .choices
            .get(index)
            .map(|choice| choice.confidence)
    }

    fn is_chosen_guess(&self, index: usize) -> bool {
        let chosen = self.analyses.choices.get(index);
        let reading =
            chosen.and_then(|choice| self.analyses.readings.of(index).nth(choice.reading));
        reading.is_some_and(|reading| reading.is_guess())
    }
}

/// Whether writing one reading costs more than finding it in a cache.
pub(super) fn is_worth_caching(style: &Style) -> bool {
    match style.output {
        Output::Vertical => !style.tagset.is_own(),
        Output::Lemmas => style.derivation.is_some() || style.drops_stop_words,
        _ => true,
    }
}
