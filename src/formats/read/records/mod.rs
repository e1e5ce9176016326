//! Input that holds many texts, each of which stands alone: lines, JSON lines and tables.
//!
//! A [`RecordFormat`] finds the text in each record. It also copies the record into a *frame*,
//! with a [`Slot`] where the result belongs. So a writer gives records back without knowing their
//! format, and all that it does not replace stays as it came.

mod json;

use std::ops::Range;

pub(super) use json::JsonLines;

use super::excerpt::{BlockCutter, Excerpt};
use super::portions::BLOCK;
use super::window::{Counter, Window};
use super::{Portion, Supply};
use crate::Diagnostic;
use crate::formats::Notice;
use crate::image::records::Span;
use crate::text::passage::{Passage, Position};

pub(super) const LONGEST_RECORD: usize = 4 << 20;

/// The records of a portion.
#[derive(Debug, Default)]
pub(crate) struct Records {
    pub(crate) list: Vec<Record>,
    /// What is to be written around their results.
    pub(crate) frame: String,
    /// Whether a line end must come first, since the previous file had none after its last record.
    pub(crate) starts_line: bool,
    /// Whether the frame is a whole table in ASCII, which needs a byte-order mark if it gains accents.
    pub(crate) is_ascii_table: bool,
}

#[derive(Debug)]
pub(crate) struct Record {
    /// From 1: the row among a table's data, or else the line.
    pub(crate) number: usize,
    /// For messages. In a workbook it is the row.
    pub(crate) line: usize,
    /// Its part of the passage.
    pub(crate) text: Range<usize>,
    pub(crate) tokens: Range<usize>,
    /// A record with a fault is only copied.
    pub(crate) slot: Result<Slot, Fault>,
}

/// The part of the frame that a record's result replaces.
#[derive(Clone, Debug)]
pub(crate) struct Slot {
    pub(crate) span: Range<usize>,
    pub(crate) quoting: Quoting,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Quoting {
    None,
    Json,
    Cell { separator: u8, is_quoted: bool },
}

/// Why a record has no text.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub(crate) cause: String,
    pub(super) help: Option<String>,
}

impl From<&str> for Fault {
    fn from(cause: &str) -> Self {
        Self {
            cause: cause.to_owned(),
            help: None,
        }
    }
}

impl Slot {
    /// Appends to the frame what the result will replace.
    pub(super) fn over(old: &str, quoting: Quoting, frame: &mut String) -> Self {
        frame.push_str(old);
        let span = frame.len() - old.len()..frame.len();
        Self { span, quoting }
    }
}

pub(super) trait RecordFormat: Send {
    /// The length of the first record with its line end; `None` if the text ends before that.
    fn measure(&mut self, text: &str, _is_all: bool) -> Option<usize> {
        line_length(text)
    }

    /// Takes a record without its line end. It adds a block to the excerpt for each of its texts,
    /// and the record to the frame. It returns `None` for a blank one.
    fn read(
        &mut self,
        record: &str,
        excerpt: &mut Excerpt,
        frame: &mut String,
    ) -> Result<Option<Slot>, Fault>;

    /// The [`Record::number`] and [`Record::line`] of the last record, which starts on this line.
    fn numbers(&self, line: usize) -> (usize, usize) {
        (line, line)
    }

    /// Whether offsets can point into the file. If not, they count from each text's start.
    fn is_text_file(&self) -> bool {
        true
    }

    /// What the user should know about the records so far.
    fn take_doubt(&mut self) -> Option<String> {
        None
    }
}

pub(super) fn line_length(text: &str) -> Option<usize> {
    memchr::memchr(b'\n', text.as_bytes()).map(|at| at + 1)
}

pub(super) fn without_line_end(record: &str) -> &str {
    record.trim_end_matches(['\r', '\n'])
}

/// Each line is a text.
pub(super) struct PlainLines;

impl RecordFormat for PlainLines {
    fn read(
        &mut self,
        record: &str,
        excerpt: &mut Excerpt,
        frame: &mut String,
    ) -> Result<Option<Slot>, Fault> {
        excerpt.copy(record, 0);
        excerpt.end_block();
        Ok(Some(Slot::over("", Quoting::None, frame)))
    }
}

/// What the output starts with.
#[derive(Default)]
pub(super) struct Opening {
    pub(super) text: String,
    /// See [`Records::is_ascii_table`]. All the records then come in one portion.
    pub(super) is_ascii_table: bool,
}

pub(crate) struct RecordPortions<'a> {
    window: Window<'a>,
    format: Box<dyn RecordFormat + 'a>,
    /// With none, each text is one token, and faults are left for the writer to report.
    cutter: Option<BlockCutter<'a>>,
    /// With none, the records are not given back, and the frame is a line end for each.
    opening: Option<Opening>,
    excerpt: Excerpt,
    /// Whether the rest of an overlong record is going by.
    is_passing: bool,
}

impl<'a> RecordPortions<'a> {
    pub(super) fn new(
        window: Window<'a>,
        format: impl RecordFormat + 'a,
        cutter: Option<BlockCutter<'a>>,
        opening: Option<Opening>,
    ) -> Self {
        Self {
            window,
            format: Box::new(format),
            cutter,
            opening,
            excerpt: Excerpt::default(),
            is_passing: false,
        }
    }

    /// Takes a record that has come whole, if there is one.
    fn take_next(&mut self, portion: &mut Portion) -> bool {
        let text = self.window.text();
        if text.is_empty() {
            return false;
        }
        let frame = &mut portion.provenance.records.frame;
        if self.is_passing {
            let length = line_length(text);
            self.is_passing = length.is_none();
            let length = length.unwrap_or(text.len());
            if self.opening.is_some() {
                frame.push_str(&text[..length]);
            }
            self.window.advance(length);
            return true;
        }
        let is_all = self.window.has_ended || text.len() > LONGEST_RECORD;
        let measured = self.format.measure(text, is_all);
        let Some(length) = measured.or(is_all.then_some(text.len())) else {
            return false;
        };
        self.is_passing = measured.is_none() && !self.window.has_ended;
        self.take_record(length, portion);
        self.window.advance(length);
        true
    }

    fn take_record(&mut self, length: usize, portion: &mut Portion) {
        let records = &mut portion.provenance.records;
        let Some(slot) = self.read(length, &mut records.frame).transpose() else {
            return;
        };
        let (number, line) = self.format.numbers(self.window.line);
        if let Some(doubt) = self.format.take_doubt() {
            let name = &self.window.name;
            self.window
                .notices
                .push(Notice::Doubt(format!("{name}, line {line}: {doubt}")));
        }
        let passage = &mut portion.passage;
        let (first_byte, first_token) = (passage.text.len(), passage.tokens.len());
        match (self.cutter, &slot) {
            (None, _) => self.add_texts(passage),
            (Some(cutter), Ok(_)) => self.add_sentences(cutter, passage),
            // The window has told of it.
            (Some(_), Err(_)) if self.window.is_damaged(length) => {}
            (Some(_), Err(fault)) => self.report(fault, line),
        }
        records.list.push(Record {
            number,
            line,
            text: first_byte..passage.text.len(),
            tokens: first_token..passage.tokens.len(),
            slot,
        });
        passage.text.push('\n');
    }

    /// Fills the excerpt from the window's first record, and adds that to the frame.
    fn read(&mut self, length: usize, frame: &mut String) -> Result<Option<Slot>, Fault> {
        let whole = &self.window.text()[..length];
        let record = without_line_end(whole);
        let start = frame.len();
        self.excerpt.clear();
        let mut read = self.format.read(record, &mut self.excerpt, frame);
        if self.is_passing || record.len() > LONGEST_RECORD {
            let limit = LONGEST_RECORD >> 20;
            read = Err(Fault::from(&*format!(
                "the record is over the limit of {limit} MB"
            )));
        } else if self.window.is_damaged(record.len()) {
            read = Err("the record cannot be decoded".into());
        }
        if self.opening.is_none() {
            frame.truncate(start);
            let slot = Slot::over("", Quoting::None, frame);
            frame.push('\n');
            return read.map(|found| found.and(Some(slot)));
        }
        if read.is_err() {
            frame.truncate(start);
            frame.push_str(record);
        }
        frame.push_str(&whole[record.len()..]);
        read
    }

    fn add_texts(&self, passage: &mut Passage) {
        let offset = passage.text.len();
        let spans = self.excerpt.blocks.iter();
        let spans = spans.map(|block| Span::new(offset + block.start, block.len()));
        passage.tokens.extend(spans);
        passage.text.push_str(&self.excerpt.text);
    }

    fn add_sentences(&mut self, cutter: BlockCutter<'_>, passage: &mut Passage) {
        let text = &self.excerpt.text;
        let mut own_counter = (!self.format.is_text_file()).then(Counter::default);
        cutter.cut(text, usize::MAX, passage, |token, passage| {
            passage.places.push(match &mut own_counter {
                Some(counter) => counter.place(text, token),
                None => self.window.place(self.excerpt.source_of(token)),
            });
        });
    }

    fn report(&mut self, fault: &Fault, line: usize) {
        let source = self.window.text().lines().next().unwrap_or_default();
        let mistake = Diagnostic::on_line(&self.window.name, line, 1, source, &fault.cause);
        let mistake = fault.help.iter().fold(mistake, Diagnostic::with_help);
        self.window.notices.push(Notice::Unreadable(mistake));
    }
}

impl Supply for RecordPortions<'_> {
    fn supply(&mut self, portion: &mut Portion, notices: &mut Vec<Notice>) -> bool {
        portion.start_over(Position::default());
        let records = &mut portion.provenance.records;
        let opening = self
            .opening
            .as_mut()
            .map(std::mem::take)
            .unwrap_or_default();
        records.frame.push_str(&opening.text);
        records.is_ascii_table = opening.is_ascii_table;
        while opening.is_ascii_table || portion.size() < BLOCK {
            if !self.take_next(portion) {
                // What has come is answered before any more is waited for.
                if self.window.has_ended || portion.size() > 0 {
                    break;
                }
                self.window.read();
            }
        }
        notices.append(&mut self.window.notices);
        portion.size() > 0
    }

    fn guessed_encoding(&self) -> Option<&'static str> {
        self.window.guessed_encoding()
    }
}
