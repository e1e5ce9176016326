//! Finds the tokens and sentence ends in each layout of input.

use std::ops::Range;

use super::conllu::{Columns, ConlluLine, ConlluParser};
use super::vertical::{BLOCK, VerticalLine, controls, has_only_tokens, has_plain_edges};
use crate::image::records::Span;
use crate::text::passage::{Item, Mark, Passage, is_overlong, move_back};
use crate::text::{Splitter, Tokenizer};

/// Keeps a passage small even if each byte is a token.
const MOST_TOKENS: usize = 16 << 10;
/// Fills the last block up. It is neither a control nor a part of any token.
const PADDING: u8 = u8::MAX;
/// Lies beyond the end of any line.
const NO_TAB: usize = usize::MAX;

#[derive(Clone, Copy)]
pub(crate) enum Layout<'a> {
    Text(&'a Tokenizer),
    Vertical,
    Conllu,
    /// Each line is one token, as it stands.
    Lines,
}

/// Where the sentence that has not ended starts.
#[derive(Clone, Copy, Default)]
struct OpenSentence {
    byte: usize,
    token: usize,
    mark: usize,
}

/// What the cutting of lines carries from one block to the next.
struct LineScan {
    /// In the line that has not ended.
    first_tab: usize,
    /// From here to the block's end, the text has only tokens.
    plain_start: usize,
}

pub(super) struct Cutter<'a> {
    layout: Layout<'a>,
    splitter: Option<Splitter<'a>>,
    conllu: ConlluParser,
    /// Whether a sentence is handed over only when it has ended.
    pub(super) holds_sentences: bool,
    /// Whether an [`Item::Blank`] follows each sentence of running text.
    pub(super) parts_sentences: bool,
    /// What has not been handed over. Its offsets count from the start of the text being cut.
    tokens: Vec<Span>,
    marks: Vec<Mark>,
    /// How far the text has been cut.
    position: usize,
    open_sentence: Option<OpenSentence>,
    /// Lines that do not fit the layout, by their offsets.
    pub(super) mistakes: Vec<(usize, String)>,
}

impl<'a> Cutter<'a> {
    pub(super) fn new(layout: Layout<'a>) -> Self {
        Self {
            layout,
            splitter: match layout {
                Layout::Text(tokenizer) => Some(Splitter::new(tokenizer)),
                _ => None,
            },
            conllu: ConlluParser::default(),
            holds_sentences: false,
            parts_sentences: true,
            tokens: Vec::new(),
            marks: Vec::new(),
            position: 0,
            open_sentence: None,
            mistakes: Vec::new(),
        }
    }

    pub(super) fn is_by_lines(&self) -> bool {
        self.splitter.is_none()
    }

    /// Whether the last line belongs to a sentence that no empty line has ended.
    pub(super) fn lacks_blank_line(&self) -> bool {
        self.is_by_lines() && self.open_sentence.is_some()
    }

    pub(super) fn columns(&self) -> Columns {
        self.conllu.columns()
    }

    /// Cuts on from where it stopped. Returns whether it got to the end of `text`.
    pub(super) fn cut(&mut self, text: &str) -> bool {
        let Some(mut splitter) = self.splitter.take() else {
            self.cut_lines(text);
            return true;
        };
        let mut is_done = false;
        while !is_done && self.tokens.len() < MOST_TOKENS {
            let token = splitter.next_token(text, &mut self.position);
            if token.map_or(splitter.has_ended(), |token| token.starts_sentence()) {
                self.end_sentence();
            }
            match token {
                Some(token) => self.push_token(token.span().start, token.span()),
                None => is_done = true,
            }
        }
        self.splitter = Some(splitter);
        is_done
    }

    /// Finds the tabs and line ends a block at a time, which is quicker than a search for each.
    fn cut_lines(&mut self, text: &str) {
        let (blocks, rest) = text.as_bytes()[self.position..].as_chunks::<BLOCK>();
        let mut last = [PADDING; BLOCK];
        last[..rest.len()].copy_from_slice(rest);
        let may_be_plain = self.is_vertical() && !self.holds_sentences;
        let mut scan = LineScan {
            first_tab: NO_TAB,
            plain_start: self.position,
        };
        let block_starts = (self.position..).step_by(BLOCK);
        for (block, block_start) in blocks.iter().chain([&last]).zip(block_starts) {
            if !(may_be_plain && has_only_tokens(block)) {
                scan.plain_start = block_start + BLOCK;
            }
            self.cut_block(text, block_start, controls(block), &mut scan);
        }
    }

    /// `controls` has a bit for each byte of the block that may be a tab or a line end.
    #[inline(always)]
    fn cut_block(
        &mut self,
        text: &str,
        block_start: usize,
        mut controls: u64,
        scan: &mut LineScan,
    ) {
        while controls != 0 {
            if self.position >= scan.plain_start && self.open_sentence.is_some() {
                controls = self.take_tokens(block_start, controls);
            }
            if controls == 0 {
                return;
            }
            let at = block_start + controls.trailing_zeros() as usize;
            controls &= controls - 1;
            match text.as_bytes()[at] {
                b'\t' => scan.first_tab = scan.first_tab.min(at),
                b'\n' => {
                    self.end_line(text, at, scan.first_tab);
                    scan.first_tab = NO_TAB;
                }
                _ => {}
            }
        }
    }

    #[inline(always)]
    fn end_line(&mut self, text: &str, end: usize, first_tab: usize) {
        let start = std::mem::replace(&mut self.position, end + 1);
        let first_column = start..first_tab.min(end);
        if self.is_vertical() && has_plain_edges(&text.as_bytes()[first_column.clone()]) {
            self.push_token(start, first_column);
        } else {
            self.take_line(start, &text[start..end]);
        }
    }

    fn is_vertical(&self) -> bool {
        matches!(self.layout, Layout::Vertical)
    }

    /// Takes a block's lines as tokens, up to an empty one, and returns the line ends that are left.
    #[inline(always)]
    fn take_tokens(&mut self, block_start: usize, mut line_ends: u64) -> u64 {
        let mut start = self.position;
        while line_ends != 0 {
            let end = block_start + line_ends.trailing_zeros() as usize;
            if end == start {
                break;
            }
            self.tokens.push(Span::new(start, end - start));
            start = end + 1;
            line_ends &= line_ends - 1;
        }
        self.position = start;
        line_ends
    }

    #[inline(never)]
    fn take_line(&mut self, start: usize, line: &str) {
        let line = line.strip_suffix('\r').unwrap_or(line);
        let in_text = |part: Range<usize>| start + part.start..start + part.end;
        match self.layout {
            Layout::Vertical => match VerticalLine::of(line) {
                VerticalLine::Token(form) => self.push_token(start, in_text(form)),
                VerticalLine::Blank => self.push_blank(),
                VerticalLine::Markup { ends_sentence } => {
                    if ends_sentence {
                        self.end_sentence();
                    }
                    self.push_mark(Item::Markup(Span::new(start, line.len())));
                }
            },
            Layout::Conllu => match self.conllu.parse(line) {
                Ok(ConlluLine::Word { form }) => self.push_token(start, in_text(form)),
                Ok(ConlluLine::Blank) => self.push_blank(),
                Ok(ConlluLine::Comment | ConlluLine::OtherNode) => {}
                Err(mistake) => self.mistakes.push((start, mistake)),
            },
            Layout::Text(_) | Layout::Lines => self.tokens.push(Span::new(start, line.len())),
        }
    }

    fn push_blank(&mut self) {
        self.end_sentence();
        self.push_mark(Item::Blank);
    }

    fn push_mark(&mut self, item: Item) {
        self.marks.push(Mark {
            tokens_before: self.tokens.len(),
            item,
        });
    }

    /// `start` is where the token's line starts, or in running text the token itself.
    #[inline(always)]
    fn push_token(&mut self, start: usize, token: Range<usize>) {
        if self.holds_sentences {
            self.end_overlong_sentence(start);
        }
        if self.open_sentence.is_none() {
            self.open_sentence = Some(OpenSentence {
                byte: start,
                token: self.tokens.len(),
                mark: self.marks.len(),
            });
        }
        self.tokens.push(Span::new(token.start, token.len()));
    }

    fn end_overlong_sentence(&mut self, at: usize) {
        if let Some(open) = self.open_sentence {
            let items = self.tokens.len() - open.token + self.marks.len() - open.mark;
            if is_overlong(items, at - open.byte) {
                self.end_sentence();
            }
        }
    }

    pub(super) fn end_sentence(&mut self) {
        if self.open_sentence.take().is_some() {
            self.push_mark(Item::SentenceEnd);
            if self.parts_sentences && matches!(self.layout, Layout::Text(_)) {
                self.push_mark(Item::Blank);
            }
        }
    }

    /// Fills the passage with what is ready, from `start` on. Returns where its text ends.
    pub(super) fn hand_over(&mut self, text: &str, start: usize, passage: &mut Passage) -> usize {
        if self.holds_sentences {
            self.end_overlong_sentence(self.position);
        }
        let everything = OpenSentence {
            byte: self.position,
            token: self.tokens.len(),
            mark: self.marks.len(),
        };
        let held = self.open_sentence.filter(|_| self.holds_sentences);
        let ready = held.unwrap_or(everything);
        passage.is_running_text = matches!(self.layout, Layout::Text(_));
        passage.text.clear();
        passage.text.push_str(&text[start..ready.byte]);
        passage.tokens.clear();
        passage.tokens.extend(self.tokens.drain(..ready.token));
        passage.marks.clear();
        passage.marks.extend(self.marks.drain(..ready.mark));
        move_back(&mut passage.tokens, &mut passage.marks, start);
        for mark in &mut self.marks {
            mark.tokens_before -= ready.token;
        }
        self.open_sentence = self.open_sentence.map(|_| OpenSentence {
            byte: ready.byte,
            token: 0,
            mark: 0,
        });
        ready.byte
    }

    /// The text has lost the bytes that were handed over.
    pub(super) fn forget(&mut self, bytes: usize) {
        self.position -= bytes;
        move_back(&mut self.tokens, &mut self.marks, bytes);
        if let Some(open) = &mut self.open_sentence {
            open.byte -= bytes;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn items(cutter: &Cutter<'_>) -> (Vec<Span>, Vec<(usize, Item)>) {
        let marks = cutter.marks.iter();
        let marks = marks.map(|mark| (mark.tokens_before, mark.item));
        (cutter.tokens.clone(), marks.collect())
    }

    proptest! {
        #[test]
        fn blocks_are_cut_as_their_lines_would_be(
            lines in prop::collection::vec(
                prop_oneof![
                    30 => "[až.]{0,9}",
                    1 => "[až]{60,140}",
                    1 => "[a<>s/ \t\r\u{A0}\u{200B}„]{1,4}",
                    1 => "</?s>",
                ],
                0..200,
            ),
        ) {
            let mut text = String::new();
            let mut by_lines = Cutter::new(Layout::Vertical);
            for line in &lines {
                by_lines.take_line(text.len(), line);
                text.extend([line, "\n"]);
            }
            let mut by_blocks = Cutter::new(Layout::Vertical);
            by_blocks.cut(&text);
            prop_assert_eq!(items(&by_blocks), items(&by_lines));
        }
    }
}
