//! Hands the input out in portions, as soon as there is anything to answer.

use std::io::Read;
use std::sync::Arc;

use super::cutter::{Cutter, Layout};
use super::records::Records;
use super::{Columns, Input, Source};
use crate::Diagnostic;
use crate::encoding::{Decoder, Piece};
use crate::formats::Notice;
use crate::text::Splitter;
use crate::text::passage::{Passage, Position};

/// Bytes read at a time. A portion's output then stays in the processor's cache until it is written.
pub(super) const BLOCK: usize = 32 << 10;
/// Running text with no space is cut at this length; a longer line of other input is refused.
const LONGEST_TOKEN: usize = 4 << 20;

/// A passage, and what its reader knows about it.
#[derive(Debug, Default)]
pub(crate) struct Portion {
    /// Its turn in the output, from 0.
    pub(crate) number: usize,
    pub(crate) passage: Passage,
    /// Where CoNLL-U input has its columns.
    pub(crate) columns: Columns,
    pub(crate) provenance: Provenance,
}

/// The file and the records that a passage comes from.
#[derive(Debug, Default)]
pub(crate) struct Provenance {
    pub(crate) file: Arc<str>,
    pub(crate) input: Input,
    /// Whether the output is to name the file, since there may be others.
    pub(crate) names_file: bool,
    /// Whether the passage has the file's first tokens.
    pub(crate) opens_file: bool,
    pub(crate) records: Records,
}

impl Portion {
    pub(crate) fn size(&self) -> usize {
        self.passage.text.len() + self.provenance.records.frame.len()
    }

    /// Empties it, for running text that starts at this position.
    pub(super) fn start_over(&mut self, start: Position) {
        let passage = &mut self.passage;
        passage.start = start;
        passage.is_running_text = true;
        passage.text.clear();
        passage.tokens.clear();
        passage.marks.clear();
        passage.places.clear();
        let records = &mut self.provenance.records;
        records.list.clear();
        records.frame.clear();
    }
}

/// A reader, as the threads see it.
pub(crate) trait Supply: Send {
    /// Fills the portion, or returns `false` at the end. Either way it may add notices.
    fn supply(&mut self, portion: &mut Portion, notices: &mut Vec<Notice>) -> bool;

    /// The name of the legacy encoding, if one has been guessed so far.
    fn guessed_encoding(&self) -> Option<&'static str>;
}

/// The reader of the formats whose tokens can be cut where they lie.
pub(crate) struct Portions<'a> {
    name: String,
    decoder: Decoder<Box<dyn Read + Send + 'a>>,
    cutter: Cutter<'a>,
    /// Handed out up to `handed`, and fit to be cut up to `whole`.
    text: String,
    handed: usize,
    whole: usize,
    is_cut: bool,
    /// Whether the rest of an overlong line is being dropped.
    is_skipping: bool,
    has_ended: bool,
    /// Whether a last sentence of lines gets an empty line if it has none, since more files follow.
    pub(super) ends_with_blank: bool,
    has_told_guess: bool,
    position: Position,
    /// The bad lines that have been met, for the caller to take. Each counts as empty.
    pub(crate) mistakes: Vec<Diagnostic>,
}

impl<'a> Portions<'a> {
    pub(crate) fn new(source: Source<'a>, layout: Layout<'a>) -> Self {
        let mut cutter = Cutter::new(layout);
        cutter.parts_sentences = !source.is_arguments;
        let encoding = source.encoding.map(|encoding| encoding.0);
        Self {
            decoder: Decoder::new(&source.name, source.reader, encoding, BLOCK),
            name: source.name,
            cutter,
            text: String::new(),
            handed: 0,
            whole: 0,
            is_cut: true,
            is_skipping: false,
            has_ended: false,
            ends_with_blank: false,
            has_told_guess: false,
            position: Position::default(),
            mistakes: Vec::new(),
        }
    }

    /// Makes each portion hold whole sentences.
    pub(crate) fn with_whole_sentences(mut self) -> Self {
        self.cutter.holds_sentences = true;
        self
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    /// Fills the portion, or returns `false` at the end.
    pub(crate) fn fill(&mut self, portion: &mut Portion) -> bool {
        loop {
            if self.is_cut {
                if self.has_ended {
                    return false;
                }
                self.read();
            }
            self.is_cut = self.cutter.cut(&self.text[..self.whole]);
            if self.is_cut && self.has_ended {
                if self.ends_with_blank && self.cutter.lacks_blank_line() {
                    self.text.push('\n');
                    self.whole = self.text.len();
                    self.cutter.cut(&self.text);
                }
                self.cutter.end_sentence();
            }
            for (at, mistake) in std::mem::take(&mut self.cutter.mistakes) {
                self.complain_at(at, &mistake);
            }
            self.handed = self
                .cutter
                .hand_over(&self.text, self.handed, &mut portion.passage);
            if !portion.passage.is_empty() {
                break;
            }
        }
        portion.columns = self.cutter.columns();
        portion.passage.start = self.position;
        self.position = portion.passage.end();
        true
    }

    fn read(&mut self) {
        self.text.drain(..self.handed);
        self.cutter.forget(self.handed);
        self.whole -= std::mem::take(&mut self.handed);
        let mut piece = match self.decoder.next_piece() {
            Ok(Some(Piece::Text(piece))) => piece,
            Ok(Some(Piece::Damaged(found))) => return self.mistakes.push(found),
            Ok(None) => return self.end(),
            Err(fatal) => {
                self.mistakes.push(fatal);
                return self.end();
            }
        };
        if self.is_skipping {
            let Some(line_end) = piece.find('\n') else {
                return;
            };
            piece = &piece[line_end..];
            self.is_skipping = false;
        }
        let start = self.text.len();
        self.text.push_str(piece);
        let cut = if self.cutter.is_by_lines() {
            piece.ends_with('\n').then_some(self.text.len())
        } else {
            Splitter::last_safe_cut(&self.text, start)
        };
        if let Some(cut) = cut {
            self.whole = cut;
        } else if self.text.len() - self.whole > LONGEST_TOKEN {
            if self.cutter.is_by_lines() {
                let message = format!("the line is over the limit of {} MB", LONGEST_TOKEN >> 20);
                self.complain_at(self.whole, &message);
                self.text.truncate(self.whole);
                self.is_skipping = true;
            }
            self.whole = self.text.len();
        }
    }

    /// Ends the last line if the input does not.
    fn end(&mut self) {
        let is_open = match self.text.as_bytes().last() {
            Some(&last) => last != b'\n',
            None => self.position.token_on_line,
        };
        if is_open || self.is_skipping {
            self.text.push('\n');
        }
        self.whole = self.text.len();
        self.has_ended = true;
    }

    fn complain_at(&mut self, offset: usize, message: &str) {
        let passed = memchr::memchr_iter(b'\n', &self.text.as_bytes()[self.handed..offset]);
        let line = self.position.lines + passed.count() + 1;
        let source = self.text[offset..].lines().next().unwrap_or("");
        self.mistakes
            .push(Diagnostic::on_line(&self.name, line, 1, source, message));
    }
}

impl Supply for Portions<'_> {
    fn supply(&mut self, portion: &mut Portion, notices: &mut Vec<Notice>) -> bool {
        portion.start_over(self.position);
        let has_more = self.fill(portion);
        notices.extend(self.mistakes.drain(..).map(Notice::Unreadable));
        if !has_more && !std::mem::replace(&mut self.has_told_guess, true) {
            notices.extend(Notice::of_guess(&self.name, self.guessed_encoding()));
        }
        has_more
    }

    fn guessed_encoding(&self) -> Option<&'static str> {
        self.decoder.guessed()
    }
}
