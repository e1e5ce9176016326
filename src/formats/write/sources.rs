//! How a frame gets a token's own part of the output, and the way that parses the token for it.

use std::ops::Range;

use super::style::Style;
use super::token::TokenWriter;
use crate::cache::Cache;
use crate::encoding::put_start;
use crate::text::passage::Passage;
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
        let token = &passage.text.as_bytes()[passage.tokens[index].range()];
        let is_broken = passage.is_running_text && token.contains(&b'\n');
        if self.is_plain_vertical && !is_broken {
            self.write_vertical(passage, index, out);
            self.cache.insert(token, &out[start..]);
        } else {
            self.write_styled(passage.token(index), out);
        }
        self.made += 1;
    }

    #[inline(never)]
    fn write_styled(&mut self, token: &str, out: &mut Vec<u8>) {
        let start = out.len();
        let readings = self.worker.readings_of(self.made);
        self.writer.write(self.style, token, readings, None, out);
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
        let mut next = first;
        while next < end {
            let places = next - self.window.start..end - self.window.start;
            next += self.cache.append_found(places, out);
            if next < end {
                self.make(passage, next, out);
                next += 1;
            }
        }
        end - first
    }
}
