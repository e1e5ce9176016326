//! A short form of a token's JSON, so that the cache holds ten times as many tokens.
//!
//! Most of a reading's object depends on its tag alone, and is kept once, as a numbered piece. The
//! short form has texts and the numbers of pieces by turns, with a text first and last. Between two
//! readings of one lemma the text is the same, and is not stored again.

use std::ops::Range;

use crate::encoding::put_start;
use crate::image::records::Span;

/// It stands for the length of a text that repeats the one before it.
const REPEATED: u32 = u32::MAX;

/// Most pieces are no longer, and most texts between them.
const USUAL_PIECE: usize = 192;
const USUAL_TEXT: usize = 32;

/// They lie in one text, and the common ones, which come first, lie close together.
#[derive(Default)]
pub(super) struct Pieces {
    text: Vec<u8>,
    spans: Vec<Span>,
}

impl Pieces {
    pub(super) fn add(&mut self, piece: &[u8]) -> u32 {
        self.spans.push(Span::new(self.text.len(), piece.len()));
        self.text.extend_from_slice(piece);
        self.spans.len() as u32 - 1
    }

    #[inline(always)]
    pub(super) fn append(&self, number: u32, out: &mut Vec<u8>) {
        let span = self.spans[number as usize].range();
        put_start::<USUAL_PIECE>(out, &self.text[span.start..], span.len());
    }

    /// Appends the full text of what a [`ShortForm`] wrote.
    #[inline]
    pub(super) fn expand(&self, mut short: &[u8], out: &mut Vec<u8>) {
        let (mut text, mut text_length): (&[u8], usize) = (&[], 0);
        while let Some(length) = take_number(&mut short) {
            if length != REPEATED {
                (text, text_length) = (short, length as usize);
                short = &short[text_length..];
            }
            put_start::<USUAL_TEXT>(out, text, text_length);
            if let Some(number) = take_number(&mut short) {
                self.append(number, out);
            }
        }
    }
}

fn take_number(bytes: &mut &[u8]) -> Option<u32> {
    let (number, rest) = bytes.split_first_chunk()?;
    *bytes = rest;
    Some(u32::from_ne_bytes(*number))
}

/// Writes one short form. Text is simply appended to `out`.
pub(super) struct ShortForm<'o> {
    pub(super) out: &'o mut Vec<u8>,
    /// Where the current text starts, after the room for its length.
    start: usize,
    previous: Range<usize>,
}

impl<'o> ShortForm<'o> {
    pub(super) fn new(out: &'o mut Vec<u8>) -> Self {
        out.extend(REPEATED.to_ne_bytes());
        let start = out.len();
        Self {
            out,
            start,
            previous: 0..0,
        }
    }

    pub(super) fn put_piece(&mut self, number: u32) {
        self.end_text();
        self.out.extend(number.to_ne_bytes());
        self.out.extend(REPEATED.to_ne_bytes());
        self.start = self.out.len();
    }

    /// It must also be called last.
    pub(super) fn end_text(&mut self) {
        let text = self.start..self.out.len();
        if self.out[text.clone()] == self.out[self.previous.clone()] {
            self.out.truncate(text.start);
        } else {
            let length = (text.len() as u32).to_ne_bytes();
            self.out[text.start - length.len()..text.start].copy_from_slice(&length);
            self.previous = text;
        }
    }
}
