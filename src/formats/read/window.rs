//! The decoded text of a source, from where its reader stands to as far as it has looked.

use std::collections::VecDeque;
use std::io::Read;
use std::ops::Range;

use super::Source;
use super::portions::BLOCK;
use crate::Diagnostic;
use crate::encoding::{Decoder, Piece};
use crate::formats::Notice;
use crate::text::passage::Place;

/// Turns offsets in a text into places. It is quick if they come in order.
#[derive(Clone, Copy, Default)]
pub(super) struct Counter {
    /// The bytes of the input before the text.
    passed: usize,
    /// The last offset that was asked for, and the characters of the input before it.
    byte: usize,
    characters: usize,
}

impl Counter {
    pub(super) fn place(&mut self, text: &str, span: Range<usize>) -> Place {
        Place {
            bytes: self.passed + span.start..self.passed + span.end,
            characters: self.move_to(text, span.start)..self.move_to(text, span.end),
        }
    }

    fn move_to(&mut self, text: &str, byte: usize) -> usize {
        let count = |span: Range<usize>| {
            let starts_character = |byte: &&u8| **byte & 0xC0 != 0x80;
            text.as_bytes()[span]
                .iter()
                .filter(starts_character)
                .count()
        };
        if byte >= self.byte {
            self.characters += count(self.byte..byte);
        } else {
            self.characters -= count(byte..self.byte);
        }
        self.byte = byte;
        self.characters
    }

    /// The text loses its first `bytes`.
    fn pass(&mut self, text: &str, bytes: usize) {
        self.move_to(text, bytes);
        self.passed += bytes;
        self.byte = 0;
    }
}

pub(super) struct Window<'r> {
    pub(super) name: String,
    decoder: Decoder<Box<dyn Read + Send + 'r>>,
    buffer: String,
    /// Where the window starts in the buffer.
    start: usize,
    counter: Counter,
    /// The line on which the window starts.
    pub(super) line: usize,
    pub(super) has_ended: bool,
    /// Where the lines that could not be decoded start, in bytes of the whole text.
    damage: VecDeque<usize>,
    /// For the reader to pass on.
    pub(super) notices: Vec<Notice>,
}

impl<'r> Window<'r> {
    pub(super) fn new(source: Source<'r>) -> Self {
        let encoding = source.encoding.map(|encoding| encoding.0);
        Self {
            decoder: Decoder::new(&source.name, source.reader, encoding, BLOCK),
            name: source.name,
            buffer: String::new(),
            start: 0,
            counter: Counter::default(),
            line: 1,
            has_ended: false,
            damage: VecDeque::new(),
            notices: Vec::new(),
        }
    }

    pub(super) fn text(&self) -> &str {
        &self.buffer[self.start..]
    }

    pub(super) fn guessed_encoding(&self) -> Option<&'static str> {
        self.decoder.guessed()
    }

    /// Looks further. A damaged line is reported and kept, with U+FFFD for its bad bytes.
    pub(super) fn read(&mut self) {
        self.buffer.drain(..std::mem::take(&mut self.start));
        match self.decoder.next_piece() {
            Ok(Some(Piece::Text(piece))) => self.buffer.push_str(piece),
            Ok(Some(Piece::Damaged(found))) => {
                self.notices.push(Notice::Unreadable(found));
                self.damage
                    .push_back(self.counter.passed + self.buffer.len());
                self.buffer.push_str(self.decoder.damaged_line());
            }
            Ok(None) => {
                self.has_ended = true;
                let guess = Notice::of_guess(&self.name, self.decoder.guessed());
                self.notices.extend(guess);
            }
            Err(fatal) => {
                self.has_ended = true;
                self.notices.push(Notice::Unreadable(fatal));
            }
        }
    }

    /// Whether any of the first `bytes` could not be decoded.
    pub(super) fn is_damaged(&self, bytes: usize) -> bool {
        let end = self.counter.passed + bytes;
        self.damage.front().is_some_and(|&at| at < end)
    }

    /// Leaves the first `bytes` behind.
    pub(super) fn advance(&mut self, bytes: usize) {
        while self.is_damaged(bytes) {
            self.damage.pop_front();
        }
        let text = &self.buffer[self.start..];
        self.line += line_ends(&text[..bytes]);
        self.counter.pass(text, bytes);
        self.start += bytes;
    }

    /// Where a span of the window lies in the whole input.
    pub(super) fn place(&mut self, span: Range<usize>) -> Place {
        self.counter.place(&self.buffer[self.start..], span)
    }

    /// An error on the line that starts at this offset of the window, or holds it.
    pub(super) fn mistake(&self, offset: usize, message: impl Into<String>) -> Diagnostic {
        let (before, after) = self.text().split_at(offset);
        let line = self.line + line_ends(before);
        let source = after.lines().next().unwrap_or_default();
        Diagnostic::on_line(&self.name, line, 1, source, message)
    }
}

pub(super) fn line_ends(text: &str) -> usize {
    memchr::memchr_iter(b'\n', text.as_bytes()).count()
}
