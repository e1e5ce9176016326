//! HTML, Markdown and subtitles, read as their text.
//!
//! The parsers want their input whole, so a long document goes to them in chunks. Each format says
//! at which place near a chunk's end it can start afresh, and what follows that place is parsed
//! again with the next chunk.

mod html;
mod markdown;
mod subtitles;

use std::ops::Range;

use super::excerpt::{BlockCutter, Excerpt};
use super::portions::BLOCK;
use super::window::Window;
use super::{Input, Portion, Supply};
use crate::formats::Notice;
use crate::text::passage::Position;

const CHUNK: usize = 1 << 20;
/// A chunk grows to this size in search of a place to start afresh.
const LARGEST_CHUNK: usize = 32 << 20;

/// A place in a chunk at which nothing is open.
#[derive(Clone, Copy, Default)]
struct Restart {
    byte: usize,
    /// The length of the excerpt's text up to it.
    gathered: usize,
}

impl Restart {
    fn new(byte: usize, excerpt: &Excerpt) -> Self {
        let gathered = excerpt.text.len();
        Self { byte, gathered }
    }
}

/// What a format's reader has seen in a chunk, beside the text.
#[derive(Default)]
struct Findings {
    restart: Restart,
    /// The offset and the name of an element that hides all the rest.
    unclosed: Option<(usize, String)>,
}

impl Excerpt {
    /// Ends the block, which the source leaves at `byte`.
    fn restart_at(&mut self, byte: usize) -> Restart {
        self.end_block();
        Restart::new(byte, self)
    }

    /// Keeps apart the words around something that is left out.
    fn leave_out(&mut self, source: Range<usize>) {
        if self.text.ends_with(char::is_alphanumeric) {
            self.substitute(" ", source);
        }
    }
}

pub(super) struct MarkupPortions<'a> {
    window: Window<'a>,
    input: Input,
    cutter: BlockCutter<'a>,
    /// The text of the window's first `chunk` bytes. Its blocks are those still to be cut, the
    /// next one last.
    excerpt: Excerpt,
    chunk: usize,
    is_at_start: bool,
    position: Position,
}

impl<'a> MarkupPortions<'a> {
    pub(super) fn new(window: Window<'a>, input: Input, cutter: BlockCutter<'a>) -> Self {
        Self {
            window,
            input,
            cutter,
            excerpt: Excerpt::default(),
            chunk: 0,
            is_at_start: true,
            position: Position::default(),
        }
    }

    /// Fills the excerpt from the next chunk, or returns `false` at the end.
    fn read_chunk(&mut self) -> bool {
        self.window.advance(std::mem::take(&mut self.chunk));
        let mut size = CHUNK;
        while self.chunk == 0 {
            while self.window.text().len() <= size && !self.window.has_ended {
                self.window.read();
            }
            if self.window.text().is_empty() {
                return false;
            }
            self.parse(size);
            size *= 2;
        }
        self.is_at_start = false;
        let Excerpt { text, blocks, .. } = &mut self.excerpt;
        blocks.retain_mut(|block| {
            block.start = block.end - text[block.clone()].trim_start().len();
            block.end = block.start + text[block.clone()].trim_end().len();
            block.start < block.end
        });
        blocks.reverse();
        true
    }

    /// Parses at most `size` bytes, and sets `chunk` to those that are done with.
    fn parse(&mut self, size: usize) {
        let text = self.window.text();
        let is_last = text.len() <= size;
        let end = (0..=size.min(text.len())).rfind(|&at| text.is_char_boundary(at));
        let text = &text[..end.unwrap_or(0)];
        let excerpt = &mut self.excerpt;
        excerpt.clear();
        let findings = match self.input {
            Input::Markdown => markdown::read(text, self.is_at_start, excerpt),
            Input::Subtitles => subtitles::read(text, excerpt),
            _ => html::read(text, excerpt),
        };
        excerpt.end_block();
        if !is_last && (findings.restart.byte > 0 || size < LARGEST_CHUNK) {
            let end = findings.restart.gathered;
            for block in &mut excerpt.blocks {
                *block = block.start.min(end)..block.end.min(end);
            }
            self.chunk = findings.restart.byte;
            return;
        }
        self.chunk = text.len();
        let mistake = if is_last {
            findings.unclosed.map(|(at, name)| {
                let message = format!("`<{name}>` is never closed, so the rest is left out");
                self.window.mistake(at, message)
            })
        } else {
            let limit = LARGEST_CHUNK >> 20;
            let message = format!("this block is over the limit of {limit} MB, and is cut there");
            Some(self.window.mistake(0, message))
        };
        self.window.notices.extend(mistake.map(Notice::Unreadable));
    }

    /// Each block becomes a line of the passage. A long one goes on in the next portion.
    fn cut_blocks(&mut self, portion: &mut Portion) {
        let passage = &mut portion.passage;
        while passage.text.len() < BLOCK
            && let Some(block) = self.excerpt.blocks.pop()
        {
            let text = &self.excerpt.text[block.clone()];
            let taken = self.cutter.cut(text, BLOCK, passage, |token, passage| {
                let token = block.start + token.start..block.start + token.end;
                let source = self.excerpt.source_of(token);
                passage.places.push(self.window.place(source));
            });
            if taken < text.len() {
                self.excerpt.blocks.push(block.start + taken..block.end);
            } else {
                passage.text.push('\n');
            }
        }
    }
}

impl Supply for MarkupPortions<'_> {
    fn supply(&mut self, portion: &mut Portion, notices: &mut Vec<Notice>) -> bool {
        while self.excerpt.blocks.is_empty() && self.read_chunk() {}
        notices.append(&mut self.window.notices);
        portion.start_over(self.position);
        self.cut_blocks(portion);
        self.position = portion.passage.end();
        !portion.passage.is_empty()
    }

    fn guessed_encoding(&self) -> Option<&'static str> {
        self.window.guessed_encoding()
    }
}
