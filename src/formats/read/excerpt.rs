//! Text that was gathered from among markup, quotes and escapes, with the way back to its source.

use std::ops::Range;

use crate::image::records::Span;
use crate::text::Tokenizer;
use crate::text::passage::{Item, Passage, is_overlong};

/// A stretch of the text, which lasts until the next one.
struct Piece {
    start: usize,
    source: Range<usize>,
    /// Whether it matches its source byte for byte. If not, it stands for the source as a whole.
    is_copy: bool,
}

#[derive(Default)]
pub(super) struct Excerpt {
    pub(super) text: String,
    pieces: Vec<Piece>,
    /// Parts of the text that no sentence or token reaches out of: paragraphs, cells, records.
    pub(super) blocks: Vec<Range<usize>>,
}

impl Excerpt {
    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.pieces.clear();
        self.blocks.clear();
    }

    /// Adds a text that lies in the source at `start`, or differs from it only in ASCII spaces.
    pub(super) fn copy(&mut self, text: &str, start: usize) {
        self.push(text, start..start + text.len(), true);
    }

    /// Adds what an entity or an escape stands for.
    pub(super) fn substitute(&mut self, text: &str, source: Range<usize>) {
        self.push(text, source, false);
    }

    fn push(&mut self, text: &str, source: Range<usize>, is_copy: bool) {
        if !text.is_empty() {
            self.pieces.push(Piece {
                start: self.text.len(),
                source,
                is_copy,
            });
            self.text.push_str(text);
        }
    }

    /// Makes a block of all that was added since the last one.
    pub(super) fn end_block(&mut self) {
        let start = self.blocks.last().map_or(0, |last| last.end);
        self.blocks.push(start..self.text.len());
    }

    /// Where a token lies in the source, from its first character to its last.
    pub(super) fn source_of(&self, token: Range<usize>) -> Range<usize> {
        let piece_at = |byte: usize| {
            &self.pieces[self.pieces.partition_point(|piece| piece.start <= byte) - 1]
        };
        let within = |piece: &Piece, byte: usize| {
            piece
                .is_copy
                .then(|| piece.source.start + byte - piece.start)
        };
        let (first, last) = (piece_at(token.start), piece_at(token.end - 1));
        within(first, token.start).unwrap_or(first.source.start)
            ..within(last, token.end).unwrap_or(last.source.end)
    }
}

/// Cuts the blocks of excerpts into sentences.
#[derive(Clone, Copy)]
pub(super) struct BlockCutter<'a> {
    pub(super) tokenizer: &'a Tokenizer,
    /// Whether an [`Item::Blank`] follows each sentence.
    pub(super) parts_sentences: bool,
}

impl BlockCutter<'_> {
    /// Adds whole sentences of the text to the passage, and no more once it has `enough` bytes of
    /// them. `on_token` gets each token's span in the text. Returns how much of the text it took.
    pub(super) fn cut(
        self,
        text: &str,
        enough: usize,
        passage: &mut Passage,
        mut on_token: impl FnMut(Range<usize>, &mut Passage),
    ) -> usize {
        let offset = passage.text.len();
        let mut taken = text.len();
        // The number and the first byte of the open sentence's first token.
        let mut open: Option<(usize, usize)> = None;
        for token in self.tokenizer.tokens(text) {
            let span = token.span();
            let is_full = |(first, start): (usize, usize)| {
                is_overlong(passage.tokens.len() - first, span.start - start)
            };
            if open.is_some_and(|open| token.starts_sentence() || is_full(open)) {
                if span.start >= enough {
                    taken = span.start;
                    break;
                }
                self.end_sentence(passage);
                open = None;
            }
            open.get_or_insert((passage.tokens.len(), span.start));
            passage
                .tokens
                .push(Span::new(offset + span.start, span.len()));
            on_token(span, passage);
        }
        if open.is_some() {
            self.end_sentence(passage);
        }
        passage.text.push_str(&text[..taken]);
        taken
    }

    fn end_sentence(self, passage: &mut Passage) {
        passage.push_mark(Item::SentenceEnd);
        if self.parts_sentences {
            passage.push_mark(Item::Blank);
        }
    }
}
