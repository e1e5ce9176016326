//! The portions of a whole corpus: each file's in turn, from the reader that its format needs.

use std::sync::Arc;

use super::accents::AccentWatch;
use super::corpus::{Entry, Settings};
use super::excerpt::BlockCutter;
use super::files::{Opened, lookalike};
use super::records::{JsonLines, Opening, PlainLines, RecordPortions};
use super::table::{Table, Wanted};
use super::window::Window;
use super::{Corpus, Input, Layout, Portion, Portions, Source, Supply};
use crate::formats::Notice;
use crate::formats::escape::BYTE_ORDER_MARK;
use crate::text::Tokenizer;
use crate::{Analyzer, Diagnostic};

/// What a writer needs of its portions.
#[derive(Clone, Copy)]
pub(crate) struct Needs<'a> {
    pub(crate) tokenizer: &'a Tokenizer,
    pub(crate) whole_sentences: bool,
    /// Whether its results replace the texts of records, so that those are given back.
    pub(crate) frames: bool,
}

/// The file that is being read.
struct OpenFile<'a> {
    reader: Box<dyn Supply + 'a>,
    name: Arc<str>,
    input: Input,
    /// Whether it has given no portion yet, and no token.
    is_fresh: bool,
    is_unnamed: bool,
}

/// What tables must share to be given back as one: their separator, width and header.
type Shape = (u8, usize, Option<Vec<String>>);

pub(crate) struct CorpusPortions<'a> {
    entries: std::vec::IntoIter<Entry<'a>>,
    settings: Settings<'a>,
    needs: Needs<'a>,
    has_many_files: bool,
    file: Option<OpenFile<'a>>,
    /// Sentences are numbered through all the files, so that no two share an ID.
    sentences: usize,
    first_table: Option<Shape>,
    /// Whether the last record that is given back had no line end.
    is_line_open: bool,
    guessed_encoding: Option<&'static str>,
    accents: Option<AccentWatch>,
}

impl<'a> CorpusPortions<'a> {
    pub(crate) fn new(corpus: Corpus<'a>, needs: Needs<'a>) -> Self {
        Self {
            has_many_files: corpus.has_folder || corpus.entries.len() > 1,
            entries: corpus.entries.into_iter(),
            settings: corpus.settings,
            needs,
            file: None,
            sentences: 0,
            first_table: None,
            is_line_open: false,
            guessed_encoding: None,
            accents: None,
        }
    }

    /// Gives one hint if a file seems to lack the accents that the analyzer demands.
    pub(crate) fn with_accent_hint(self, analyzer: &Analyzer) -> Self {
        let accents = AccentWatch::of(analyzer);
        Self { accents, ..self }
    }

    fn open(
        &mut self,
        entry: Entry<'a>,
        notices: &mut Vec<Notice>,
    ) -> Result<OpenFile<'a>, Diagnostic> {
        let file = Opened::new(self.settings.open(entry)?)?;
        let name: Arc<str> = file.source.name.as_str().into();
        let stated = self.settings.input_of(&name);
        let input = stated.unwrap_or(if file.is_workbook {
            Input::Csv
        } else {
            Input::Text
        });
        if stated.is_none()
            && !file.is_workbook
            && !file.source.is_arguments
            && let Some([format, flag]) = lookalike(&file.start)
        {
            let doubt =
                format!("{name}: this looks like {format}, yet is read as plain text; use {flag}");
            notices.push(Notice::Doubt(doubt));
        }
        Ok(OpenFile {
            reader: self.reader(file, input)?,
            name,
            input,
            is_fresh: true,
            is_unnamed: true,
        })
    }

    fn reader(
        &mut self,
        file: Opened<'a>,
        input: Input,
    ) -> Result<Box<dyn Supply + 'a>, Diagnostic> {
        let tokenizer = self.needs.tokenizer;
        let cutter = BlockCutter {
            tokenizer,
            parts_sentences: !file.source.is_arguments,
        };
        Ok(match input {
            Input::Text => self.plain(file.text()?, Layout::Text(tokenizer)),
            Input::Vertical => self.plain(file.text()?, Layout::Vertical),
            Input::Conllu => self.plain(file.text()?, Layout::Conllu),
            #[cfg(feature = "files")]
            Input::Html | Input::Markdown | Input::Subtitles => {
                let window = Window::new(file.text()?);
                Box::new(super::markup::MarkupPortions::new(window, input, cutter))
            }
            #[cfg(not(feature = "files"))]
            Input::Html | Input::Markdown | Input::Subtitles => {
                return Err(super::files::needs_feature(&file.source.name, "markup"));
            }
            Input::Lines => {
                let window = Window::new(file.text()?);
                Box::new(RecordPortions::new(window, PlainLines, Some(cutter), None))
            }
            Input::Jsonl => {
                let mut window = Window::new(file.text()?);
                let new_field = self.settings.new_name.as_deref();
                let lines =
                    JsonLines::open(&mut window, self.settings.field.as_deref(), new_field)?;
                let opening = self.needs.frames.then(Opening::default);
                Box::new(RecordPortions::new(window, lines, Some(cutter), opening))
            }
            Input::Csv => Box::new(self.table(file, cutter)?),
        })
    }

    fn plain(&self, source: Source<'a>, layout: Layout<'a>) -> Box<dyn Supply + 'a> {
        let mut portions = Portions::new(source, layout);
        if self.needs.whole_sentences {
            portions = portions.with_whole_sentences();
        }
        portions.ends_with_blank = self.has_many_files;
        Box::new(portions)
    }

    fn table(
        &mut self,
        file: Opened<'a>,
        cutter: BlockCutter<'a>,
    ) -> Result<RecordPortions<'a>, Diagnostic> {
        let name = file.source.name.clone();
        let wanted = Wanted {
            column: self.settings.column.as_ref(),
            others: &[],
            new_column: self.settings.new_name.as_deref(),
            is_heading: &|_| false,
        };
        let table = Table::open(file, wanted)?;
        if !self.needs.frames || wanted.column.is_none() {
            return Ok(table.sentences(cutter, |_| None));
        }
        let grid = &table.grid;
        let header = grid.header().map(|header| header.cells.clone());
        let shape = (grid.joiner, grid.width(), header);
        let is_first = self.first_table.is_none();
        if *self.first_table.get_or_insert_with(|| shape.clone()) != shape {
            let message =
                "the table's columns or separator differ from the first table's, so it is left out";
            return Err(Diagnostic::in_file(&name, message));
        }
        Ok(table.sentences(cutter, |own| {
            Some(match is_first {
                false => Opening::default(),
                // The other tables may bring accents.
                true if own.is_ascii_table && self.has_many_files => Opening {
                    text: BYTE_ORDER_MARK.to_owned() + &own.text,
                    is_ascii_table: false,
                },
                true => own,
            })
        }))
    }

    /// Fills the portion from the open file, if that has more.
    fn supply_from_file(&mut self, portion: &mut Portion, notices: &mut Vec<Notice>) -> bool {
        let Some(file) = &mut self.file else {
            return false;
        };
        let has_more = file.reader.supply(portion, notices);
        self.guessed_encoding = file.reader.guessed_encoding();
        let passage = has_more.then_some(&portion.passage);
        let hint = self
            .accents
            .as_mut()
            .and_then(|watch| watch.look(passage, &file.name));
        if let Some(hint) = hint {
            notices.push(hint);
            self.accents = None;
        }
        if !has_more {
            self.file = None;
            return false;
        }
        portion.passage.start.sentences = self.sentences;
        self.sentences += portion.passage.sentences().count();
        let provenance = &mut portion.provenance;
        provenance.file = Arc::clone(&file.name);
        provenance.input = file.input;
        provenance.names_file = self.has_many_files;
        provenance.opens_file =
            !portion.passage.tokens.is_empty() && std::mem::take(&mut file.is_unnamed);
        let records = &mut provenance.records;
        records.starts_line = std::mem::take(&mut file.is_fresh) && self.is_line_open;
        self.is_line_open = !records.frame.is_empty() && !records.frame.ends_with('\n');
        true
    }
}

impl Supply for CorpusPortions<'_> {
    fn supply(&mut self, portion: &mut Portion, notices: &mut Vec<Notice>) -> bool {
        while !self.supply_from_file(portion, notices) {
            let Some(entry) = self.entries.next() else {
                return false;
            };
            match self.open(entry, notices) {
                Ok(file) => self.file = Some(file),
                Err(mistake) => notices.push(Notice::Unreadable(mistake)),
            }
        }
        true
    }

    fn guessed_encoding(&self) -> Option<&'static str> {
        self.guessed_encoding
    }
}
