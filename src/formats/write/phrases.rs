//! The writer of inflected phrases: a line each, or one column of a table.

use std::io;

use serde_json::{Value, json};

use crate::chunk::{Gender, InflectError, Inflection, Kind, Prepared};
use crate::formats::escape::put;
use crate::formats::read::table::{Grid, Record, Sheet, looks_like_row};
use crate::formats::read::{Layout, Portion, Portions};
use crate::formats::stream::{self, Job, Outbox};
use crate::formats::{Notice, Sink, Source, Summary, TableColumn};

const JSON_VERSION: u32 = 1;
/// The lines in which a table would have shown itself, even under a title.
const TOP_LINES: usize = 3;
/// A spreadsheet takes a cell that starts with one of these for a formula.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

type Answer = Result<Inflection, InflectError>;

/// A format for inflected phrases.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PhraseOutput {
    /// The input with its phrases replaced. An uncertain result is a [`Notice`].
    #[default]
    Text,
    /// An object a phrase, as [`inflection_to_json`] makes it.
    Jsonl,
}

/// Inflects a list of phrases, or a column of a table.
///
/// ```
/// use tvar::chunk::{Case, Inflector, Request};
/// use tvar::formats::{PhraseOutput, PhraseWriter, Sink, Source, TableColumn};
///
/// let inflector = Inflector::of(&tvar::Analyzer::czech())?;
/// let greeting = inflector.prepare(&Request::new().case(Case::Vocative))?;
/// let table = Source::new("customers", "id;jméno\n1;Jan Novák\n".as_bytes());
/// let mut out = Vec::new();
/// let writer = PhraseWriter::new(&greeting, PhraseOutput::Text);
/// writer.write_column(table, &TableColumn::named("jméno"), Sink::new(&mut out, drop))?;
/// assert_eq!(out, "id;jméno\n1;Jane Nováku\n".as_bytes());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct PhraseWriter<'p> {
    request: &'p Prepared<'p>,
    output: PhraseOutput,
}

/// A phrase and its answer as the JSON object that `jsonl` output and the server give.
pub fn inflection_to_json(phrase: &str, answer: &Answer) -> Value {
    let inflection = answer.as_ref().ok();
    let alternatives = inflection
        .map_or(&[][..], Inflection::alternatives)
        .iter()
        .map(|it| {
            json!({
                "result": it.text(),
                "gender": it.gender().map(Gender::as_str),
                "kind": it.kind().map(Kind::as_str),
            })
        });
    json!({
        "version": JSON_VERSION,
        "phrase": phrase,
        "result": inflection.map_or(phrase, Inflection::text),
        "gender": inflection.and_then(Inflection::gender).map(Gender::as_str),
        "kind": inflection.and_then(Inflection::kind).map(Kind::as_str),
        "certain": inflection.is_some_and(Inflection::is_certain),
        "doubt": inflection.and_then(Inflection::doubt).map(|doubt| doubt.as_str()),
        "alternatives": alternatives.collect::<Value>(),
        "error": answer.as_ref().err().map(ToString::to_string),
    })
}

impl<'p> PhraseWriter<'p> {
    /// A writer that answers this request.
    pub fn new(request: &'p Prepared<'p>, output: PhraseOutput) -> Self {
        Self { request, output }
    }

    /// Takes each line for one phrase. One with no answer is copied, and is a [`Notice`].
    ///
    /// # Errors
    /// If writing fails.
    pub fn write_all(&self, source: Source<'_>, sink: Sink<'_>) -> io::Result<Summary> {
        let name = source.name().to_owned();
        stream::run(Portions::new(source, Layout::Lines), sink, |_| Phrases {
            writer: *self,
            name: &name,
        })
    }

    /// Inflects one column of a CSV or TSV table of at most 256 MB, and copies all the rest.
    ///
    /// A table that cannot be read or lacks the column is a [`Notice`], and gives no output. The
    /// output starts with a byte-order mark unless the input was UTF-8 without one, since a
    /// spreadsheet needs the mark to recognize UTF-8.
    ///
    /// # Errors
    /// If writing fails.
    pub fn write_column(
        &self,
        source: Source<'_>,
        column: &TableColumn,
        sink: Sink<'_>,
    ) -> io::Result<Summary> {
        let is_heading = |cell: &str| self.request.is_heading(cell);
        let read =
            Sheet::read(source).and_then(|sheet| Ok((sheet.grid(column, is_heading)?, sheet)));
        stream::run_at_once(sink, |outbox| match read {
            Ok((grid, sheet)) => self.write_sheet(&sheet, &grid, outbox),
            Err(mistake) => {
                outbox.notify(Notice::Unreadable(mistake));
                Ok(())
            }
        })
    }

    fn write_sheet(
        &self,
        sheet: &Sheet,
        grid: &Grid,
        outbox: &mut Outbox<'_, '_>,
    ) -> io::Result<()> {
        let is_text = self.output == PhraseOutput::Text;
        if let Some(encoding) = sheet.guessed_encoding {
            let input = sheet.name.clone();
            outbox.notify(Notice::GuessedEncoding { input, encoding });
        }
        if let Some((line, is_header)) = grid.guessed_header {
            let guess = match is_header {
                true => "this row is taken for a header; --no-header overrides this",
                false => "this row is taken for data; --header overrides this",
            };
            outbox.notify(Notice::Doubt(located(&sheet.name, line, guess)));
        }
        if is_text && sheet.needs_mark {
            put(&mut outbox.bytes, ["\u{FEFF}"]);
        }
        let mut copied = 0;
        let data = sheet.records(grid.separator);
        for record in data.filter(|it| it.line >= grid.first_line && !it.is_blank()) {
            let phrase = record.cells.get(grid.column).unwrap_or_default();
            let answer = check_row(&record, grid).and_then(|()| self.request.inflect(phrase));
            self.report(&answer, (&sheet.name, record.line), outbox);
            if !is_text {
                let mut object = inflection_to_json(phrase, &answer);
                object["line"] = record.line.into();
                put(&mut outbox.bytes, [object.to_string().as_str(), "\n"]);
            } else if let Some(new) = answer
                .as_ref()
                .ok()
                .map(Inflection::text)
                .filter(|&it| it != phrase)
            {
                let span = sheet.span_of(&record, grid);
                put(&mut outbox.bytes, [&sheet.text[copied..span.start]]);
                let was_quoted = sheet.text[span.clone()].starts_with('"');
                write_cell(&mut outbox.bytes, new, grid.separator, was_quoted)?;
                copied = span.end;
            }
            outbox.write_if_full()?;
        }
        if is_text {
            put(&mut outbox.bytes, [&sheet.text[copied..]]);
        }
        Ok(())
    }

    /// Tells of a phrase that was left as it was, and of a doubt that the output has no room for.
    fn report(&self, answer: &Answer, (name, line): (&str, usize), outbox: &mut Outbox<'_, '_>) {
        let inflection = match answer {
            Ok(inflection) => inflection,
            Err(cause) => {
                return outbox.notify(Notice::Unanswered(located(name, line, &cause.to_string())));
            }
        };
        let Some(doubt) = inflection.doubt() else {
            return;
        };
        let others = inflection.alternatives().iter().map(|it| it.text());
        let quoted = |text: &str| format!("`{text:.200}`");
        if !self.request.guesses() {
            let texts = others.map(quoted).collect::<Vec<_>>().join(" or ");
            let message = format!("left unchanged, as {doubt}: {texts}");
            outbox.notify(Notice::Unanswered(located(name, line, &message)));
        } else if self.output == PhraseOutput::Text {
            let texts: Vec<String> = [inflection.text()]
                .into_iter()
                .chain(others)
                .map(quoted)
                .collect();
            let message = format!("uncertain, as {doubt}: {}", texts.join(" or "));
            outbox.notify(Notice::Doubt(located(name, line, &message)));
        }
    }
}

struct Phrases<'p> {
    writer: PhraseWriter<'p>,
    name: &'p str,
}

impl Job for Phrases<'_> {
    fn work(&mut self, portion: &Portion, outbox: &mut Outbox<'_, '_>) -> io::Result<()> {
        let passage = &portion.passage;
        let lines = (0..passage.tokens.len()).map(|index| passage.token(index));
        let lines = lines.zip(passage.start.lines + 1..);
        let request = self.writer.request;
        let mut top = lines.clone().take_while(|&(_, line)| line <= TOP_LINES);
        let is_tabular = |&(text, line): &(&str, usize)| {
            looks_like_row(text)
                || (line == 1 && passage.tokens.len() > 1 && request.is_heading(text))
        };
        if let Some((_, line)) = top.find(is_tabular) {
            let doubt = "this looks like a table, yet each whole line is inflected; --column picks a column";
            outbox.notify(Notice::Doubt(located(self.name, line, doubt)));
        }
        for (phrase, line) in lines {
            let answer = request.inflect(phrase);
            self.writer.report(&answer, (self.name, line), outbox);
            match self.writer.output {
                PhraseOutput::Text => put(
                    &mut outbox.bytes,
                    [answer.as_ref().map_or(phrase, Inflection::text)],
                ),
                PhraseOutput::Jsonl => {
                    serde_json::to_writer(&mut outbox.bytes, &inflection_to_json(phrase, &answer))?
                }
            }
            outbox.bytes.push(b'\n');
            outbox.write_if_full()?;
        }
        Ok(())
    }
}

fn located(name: &str, line: usize, message: &str) -> String {
    format!(
        "{name}, line {line}: {}",
        message.replace(char::is_control, " ")
    )
}

/// Refuses a cell that may not be the one that was meant, or that is no text.
fn check_row(record: &Record, grid: &Grid) -> Result<(), InflectError> {
    let mut extra = record.cells.iter().skip(grid.width);
    let cause = match record.cells.get(grid.column) {
        None => "the row ends before the column",
        Some(_) if extra.any(|cell| !cell.trim().is_empty()) => {
            "the row has more cells than the first, so its columns may have slipped"
        }
        Some(cell) if cell.trim_start().starts_with('=') => "the cell is a formula",
        Some(_) => return Ok(()),
    };
    let cause = cause.to_owned();
    Err(InflectError::BadRequest { cause })
}

/// A cell keeps its quotes, and gets an apostrophe if it would be taken for a formula.
fn write_cell(out: &mut Vec<u8>, text: &str, separator: u8, was_quoted: bool) -> io::Result<()> {
    let guard = if text.trim_start().starts_with(FORMULA_STARTS) {
        "'"
    } else {
        ""
    };
    let quotes = if was_quoted {
        csv::QuoteStyle::Always
    } else {
        csv::QuoteStyle::Necessary
    };
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .quote_style(quotes)
        .buffer_capacity(2 * text.len() + 8)
        .from_writer(&mut *out);
    writer.write_record([[guard, text].concat()])?;
    writer.flush()?;
    drop(writer);
    // The row goes on in the copied text, so the writer's line end is not wanted.
    out.pop();
    Ok(())
}
