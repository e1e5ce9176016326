//! The arguments that say what `analyze`, `tag`, `lemmatize` and `chunk` read, and those that
//! `inflect` shares with them, about tables.

use std::io;
use std::path::PathBuf;

use super::stream::{RunArgs, USE_FILE_OPTION, is_dash, stdin_size, warn_of_file_names};
use super::{Failure, Outcome, progress};
use crate::formats::{Corpus, Input, Sink, Source, Summary, TableColumn};

#[derive(clap::Args)]
pub(super) struct InputArgs {
    /// Read this file or folder instead of standard input; gzip is unpacked (may be repeated)
    #[arg(long, short, value_name = "PATH", conflicts_with = "words")]
    file: Vec<PathBuf>,
    /// How the input is laid out [default: by a file's extension, or else text]
    #[arg(long, value_enum)]
    input: Option<Format>,
    /// Read JSON lines, with the text in this field; a dot leads into an inner object
    #[arg(long, value_name = "NAME", conflicts_with = "column")]
    field: Option<String>,
    #[command(flatten)]
    table: TableArgs,
    #[command(flatten)]
    run: RunArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// Running text
    Text,
    /// A text a line, such as posts; no sentence runs on to the next
    Lines,
    /// One token a line; an empty line ends a sentence, and markup passes through
    Vertical,
    /// The words of a CoNLL-U or CoNLL-U Plus file
    Conllu,
    /// The text of a web page, without code, scripts and styles
    Html,
    /// The text of Markdown, without code
    Markdown,
    /// The text of .srt or .vtt
    Subtitles,
    /// A JSON object a line, with the text in --field
    Jsonl,
    /// A CSV, TSV or .xlsx table, with the text in --column
    Csv,
}

impl From<Format> for Input {
    fn from(format: Format) -> Self {
        match format {
            Format::Text => Self::Text,
            Format::Lines => Self::Lines,
            Format::Vertical => Self::Vertical,
            Format::Conllu => Self::Conllu,
            Format::Html => Self::Html,
            Format::Markdown => Self::Markdown,
            Format::Subtitles => Self::Subtitles,
            Format::Jsonl => Self::Jsonl,
            Format::Csv => Self::Csv,
        }
    }
}

#[derive(clap::Args)]
pub(super) struct TableArgs {
    /// Read a CSV, TSV or .xlsx table, and work on the column with this header or number (from 1)
    #[arg(long, value_name = "NAME|N", conflicts_with = "words")]
    column: Option<TableColumn>,
    /// The character between the table's cells, or `tab` [default: detected; from .xlsx a comma]
    #[arg(long, value_name = "CHARACTER", requires = "column", value_parser = separator)]
    separator: Option<u8>,
    /// The table has a header [default: guessed, if the column is a number]
    #[arg(long, requires = "column")]
    header: bool,
    /// The table has no header
    #[arg(long, requires = "column", conflicts_with = "header")]
    no_header: bool,
    /// The sheet of an .xlsx workbook [default: the first that has the column]
    #[arg(long, value_name = "NAME", requires = "column")]
    sheet: Option<String>,
}

fn separator(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => Err("expected one ASCII character that is no quote, or `tab`"),
    }
}

impl TableArgs {
    pub(super) fn column(&self) -> Option<TableColumn> {
        let mut column = self.column.clone()?;
        if let Some(separator) = self.separator {
            column = column.with_separator(separator);
        }
        if self.header || self.no_header {
            column = column.with_header(self.header);
        }
        Some(
            self.sheet
                .as_deref()
                .into_iter()
                .fold(column, TableColumn::with_sheet),
        )
    }
}

impl InputArgs {
    pub(super) fn is_running_text(&self) -> bool {
        self.input.is_none_or(|input| input == Format::Text) && !self.has_records()
    }

    pub(super) fn has_records(&self) -> bool {
        self.field.is_some() || self.table.column.is_some()
    }

    /// Gives `work` the input and stdout. The input is the `arguments`, a line each, if there are any.
    pub(super) fn run(
        &self,
        arguments: &[String],
        work: impl FnOnce(Corpus<'_>, Sink<'_>) -> io::Result<Summary>,
    ) -> Outcome {
        self.check()?;
        warn_of_file_names(arguments, USE_FILE_OPTION);
        let mut corpus = self.empty_corpus();
        if !arguments.is_empty() {
            let corpus = corpus.source(Source::arguments(arguments));
            return self.run.on_arguments(|sink| work(corpus, sink));
        }
        if self.file.is_empty() {
            corpus = corpus.source(Source::stdin());
        }
        for path in &self.file {
            corpus = match is_dash(path) {
                true => corpus.source(Source::stdin()),
                false => corpus.path(path),
            };
        }
        let is_only_stdin = self.file.iter().all(|path| is_dash(path));
        let bar = progress::bar(if is_only_stdin {
            stdin_size()
        } else {
            corpus.size()
        });
        let corpus = corpus.with_progress(|bytes| bar.inc(bytes as u64));
        self.run.on_stream(&bar, |sink| work(corpus, sink))
    }

    fn check(&self) -> Outcome {
        let is_other_than = |format| self.input.is_some_and(|input| input != format);
        let cause = if self.field.is_some() && is_other_than(Format::Jsonl) {
            "--field reads JSON lines, so --input can only be jsonl"
        } else if self.table.column.is_some() && is_other_than(Format::Csv) {
            "--column reads a table, so --input can only be csv"
        } else {
            return Ok(());
        };
        Err(Failure::Usage(cause.to_owned()))
    }

    fn empty_corpus(&self) -> Corpus<'static> {
        let input = self.input.map(Input::from);
        let corpus = input.into_iter().fold(Corpus::new(), Corpus::with_input);
        let corpus = self
            .run
            .encoding
            .given()
            .into_iter()
            .fold(corpus, Corpus::with_encoding);
        let corpus = self
            .table
            .column()
            .into_iter()
            .fold(corpus, Corpus::with_column);
        self.field
            .as_deref()
            .into_iter()
            .fold(corpus, Corpus::with_field)
    }
}
