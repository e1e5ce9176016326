//! Inflects one column of a table, with what other columns say about each row.

use std::io;

use super::phrases::{Answer, PhraseOutput, PhraseWriter, inflection_to_json, located};
use super::records::give_back;
use crate::formats::escape::put;
use crate::formats::read::Portion;
use crate::formats::read::files::Opened;
use crate::formats::read::records::Record;
use crate::formats::read::table::{Grid, Table, Wanted};
use crate::formats::stream::{self, Job, Outbox};
use crate::formats::{Notice, Sink, Source, Summary, TableColumn};
use crate::inflect::{Clues, ColumnRole, InflectError, Kind};
use crate::text::passage::Passage;

/// So many rows are tried to see whether the column holds people.
const ROWS_TRIED: usize = 10;

impl<'p> PhraseWriter<'p> {
    /// Takes each row's gender from this column. An empty or unknown cell leaves it to the name.
    #[must_use]
    pub fn with_gender_column(mut self, column: &'p TableColumn) -> Self {
        self.gender_column = Some(column);
        self
    }

    /// Takes each row's given name from this column, which tells the gender of a surname.
    #[must_use]
    pub fn with_given_name_column(mut self, column: &'p TableColumn) -> Self {
        self.given_name_column = Some(column);
        self
    }

    /// Keeps the phrases of a table, and puts the results in a new last column with this header.
    #[must_use]
    pub fn with_results_in(mut self, name: &'p str) -> Self {
        self.new_column = Some(name);
        self
    }

    /// Inflects one column of a CSV, TSV or .xlsx table, and copies all the rest. A workbook comes
    /// out as CSV.
    ///
    /// A table that lacks the column is a [`Notice`], and gives no output. A spreadsheet needs a
    /// byte-order mark to recognize UTF-8, so output with accents has one, unless the input had
    /// accents in UTF-8 without one.
    ///
    /// # Errors
    /// If writing fails.
    pub fn write_column(
        &self,
        source: Source<'_>,
        column: &TableColumn,
        sink: Sink<'_>,
    ) -> io::Result<Summary> {
        let name = &source.name.clone();
        let wanted = Wanted {
            column: Some(column),
            others: &[self.gender_column, self.given_name_column],
            new_column: self.new_column,
            is_heading: &|cell| self.request.is_heading(cell),
        };
        let mut table = match Opened::new(source).and_then(|file| Table::open(file, wanted)) {
            Ok(table) => table,
            Err(mistake) => return stream::refuse(mistake, sink),
        };
        let grid = &table.grid;
        let holds_surnames = self.role_of(grid, grid.column) == Some(ColumnRole::Surname);
        let clues = Clues::new().surname(holds_surnames);
        if let Some(hint) = self.hint(grid, clues) {
            table.notify(Notice::Doubt(located(name, grid.first().line, &hint)));
        }
        stream::run(table.cells(), sink, |_| Rows {
            writer: *self,
            name,
            clues,
        })
    }

    /// What a column holds, by its header or else by its cells.
    fn role_of(&self, grid: &Grid, column: usize) -> Option<ColumnRole> {
        if let Some(header) = grid.header() {
            return self.request.column_role(header.cell(column));
        }
        let cells = grid.sample().iter().map(|row| row.cell(column));
        let mut filled = cells.filter(|cell| !cell.is_empty()).peekable();
        let are_genders =
            filled.peek().is_some() && filled.all(|cell| self.request.gender_in(cell).is_some());
        are_genders.then_some(ColumnRole::Gender)
    }

    /// Names a column that could settle the people's genders, and was not asked for.
    fn hint(&self, grid: &Grid, clues: Clues<'_>) -> Option<String> {
        if self.gender_column.is_some() {
            return None;
        }
        let column_of = |role| {
            (0..grid.width()).find(|&at| at != grid.column && self.role_of(grid, at) == Some(role))
        };
        let of_gender = column_of(ColumnRole::Gender).map(|at| (at, "genders", "--gender-column"));
        let (column, content, flag) = of_gender.or_else(|| {
            let at = column_of(ColumnRole::GivenName).filter(|_| self.given_name_column.is_none());
            Some((at?, "given names", "--given-name-column"))
        })?;
        let mut answers = (grid.sample().iter().take(ROWS_TRIED))
            .filter_map(|row| self.request.inflect_with(row.cell(grid.column), clues).ok());
        let holds_people = answers.any(|answer| answer.kind() == Some(Kind::Person));
        let label = match grid.header() {
            Some(header) => format!("`{:.200}`", header.cell(column)),
            None => (column + 1).to_string(),
        };
        holds_people.then(|| format!("the column {label} seems to hold {content}; {flag} uses it"))
    }
}

struct Rows<'p> {
    writer: PhraseWriter<'p>,
    name: &'p str,
    clues: Clues<'p>,
}

impl Rows<'_> {
    /// The row's phrase, and what became of it.
    fn answer<'t>(&self, passage: &'t Passage, record: &Record) -> (&'t str, Answer) {
        let mut cells = record.tokens.clone().map(|index| passage.token(index));
        let [phrase, gender, given_name] = [(); 3].map(|()| cells.next().unwrap_or_default());
        let cause = match &record.slot {
            Err(fault) => fault.cause.clone(),
            Ok(_) if phrase.trim_start().starts_with('=') => "the cell is a formula".to_owned(),
            Ok(_) => {
                let clues = self.clues.gender(gender).given_name(given_name);
                return (phrase, self.writer.request.inflect_with(phrase, clues));
            }
        };
        (phrase, Err(InflectError::BadRequest { cause }))
    }
}

impl Job for Rows<'_> {
    fn work(&mut self, portion: &Portion, outbox: &mut Outbox<'_, '_>) -> io::Result<()> {
        let records = &portion.provenance.records;
        let mut bytes = std::mem::take(&mut outbox.bytes);
        let mut answer = |record: &Record| {
            let (phrase, answer) = self.answer(&portion.passage, record);
            self.writer
                .report(&answer, (self.name, record.line), outbox);
            (phrase, answer)
        };
        match self.writer.output {
            PhraseOutput::Text => give_back(records, &mut bytes, |record| {
                let (phrase, answer) = answer(record);
                let result = answer
                    .as_ref()
                    .map_or(phrase, |inflection| inflection.text());
                let is_there = record.slot.as_ref().is_ok_and(|slot| !slot.span.is_empty());
                (result != phrase || !is_there).then(|| result.to_owned())
            }),
            PhraseOutput::Jsonl => {
                for record in &records.list {
                    let (phrase, answer) = answer(record);
                    let mut object = inflection_to_json(phrase, &answer);
                    object["line"] = record.line.into();
                    put(&mut bytes, [object.to_string().as_str(), "\n"]);
                }
            }
        }
        outbox.bytes = bytes;
        Ok(())
    }
}
