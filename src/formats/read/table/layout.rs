//! Finds a table's separator, its header and its columns, from its first rows.

use std::ops::Range;

use super::cells::{self, Extent};
use super::column::{Key, TableColumn};
use crate::Diagnostic;
use crate::formats::read::records::without_line_end;
use crate::formats::read::window::line_ends;
use crate::grammar::composed;

/// Of those that fit equally well, the earlier is taken: a comma may also be a decimal mark.
const SEPARATORS: [u8; 4] = *b"\t;|,";
const SEPARATOR_LINE: &str = "sep=";
/// The rows that the separator and the header are looked for in.
pub(super) const SAMPLE_ROWS: usize = 50;

/// The first lines of a table.
pub(super) struct Top<'t> {
    pub(super) name: &'t str,
    pub(super) text: &'t str,
    pub(super) is_all: bool,
}

/// A row at the top of a table that is not blank. It may span several lines.
pub(crate) struct Row {
    pub(crate) line: usize,
    /// Its number, counting the blank ones too.
    pub(super) number: usize,
    /// Its place in the text, with its line end.
    pub(super) span: Range<usize>,
    pub(crate) cells: Vec<String>,
}

/// Where a table's data is.
pub(crate) struct Grid {
    /// `None` in a table of one column, whose cells may hold any of the usual separators.
    pub(super) separator: Option<u8>,
    /// What goes between the cells of the output.
    pub(crate) joiner: u8,
    /// The index of the column that was asked for.
    pub(crate) column: usize,
    /// The header if there is one, and then the first rows of data.
    rows: Vec<Row>,
    has_header: bool,
    /// What was only guessed about the first row.
    pub(super) doubts: Vec<&'static str>,
}

impl Row {
    fn filled(&self) -> usize {
        let is_filled = |cell: &&String| !cell.trim().is_empty();
        self.cells.iter().filter(is_filled).count()
    }

    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell.trim())
    }

    pub(super) fn columns_named(&self, name: &str) -> impl Iterator<Item = usize> {
        let name = folded(name);
        (0..self.cells.len()).filter(move |&column| folded(self.cell(column)) == name)
    }
}

impl Grid {
    /// The header, or else the first row of data.
    pub(crate) fn first(&self) -> &Row {
        &self.rows[0]
    }

    pub(crate) fn width(&self) -> usize {
        self.first().cells.len()
    }

    pub(crate) fn header(&self) -> Option<&Row> {
        self.has_header.then(|| self.first())
    }

    /// The first rows of data.
    pub(crate) fn sample(&self) -> &[Row] {
        &self.rows[usize::from(self.has_header)..]
    }
}

impl Top<'_> {
    /// `is_heading` knows the usual headers.
    pub(super) fn grid(
        &self,
        wanted: &TableColumn,
        is_heading: &dyn Fn(&str) -> bool,
    ) -> Result<Grid, Diagnostic> {
        let mut doubts = Vec::new();
        let separator = match wanted.separator.or(self.stated_separator()) {
            Some(stated) => Some(stated),
            None => self.guess_separator(wanted, &mut doubts),
        };
        let mut rows = self.sample(separator);
        let (first, has_header) = match &wanted.key {
            Key::Name(name) => (header_with(&rows, name), Some(true)),
            Key::Number(number) => {
                let after_title = first_row(&rows);
                let mut top = rows.iter().take(after_title.unwrap_or(0) + 3);
                let named = top.position(|row| is_heading(row.cell(number.wrapping_sub(1))));
                let first = named.filter(|_| wanted.has_header != Some(false));
                let first = first.or(after_title);
                let is_known = |at: usize| rows[at].cells.iter().any(|cell| is_heading(cell));
                let is_known = first.is_some_and(is_known);
                (first, wanted.has_header.or(is_known.then_some(true)))
            }
        };
        let Some(first) = first.or_else(|| first_row(&rows)) else {
            return Err(Diagnostic::in_file(self.name, "the table is empty"));
        };
        let column = self.column_in(&rows[first], wanted)?;
        rows.drain(..first);
        let has_header = has_header.unwrap_or_else(|| {
            let is_header = differs_from_data(&rows[0], &rows[1..], column);
            doubts.push(match is_header {
                true => "this row is taken for a header; --no-header overrides this",
                false => "this row is taken for data; --header overrides this",
            });
            is_header
        });
        Ok(Grid {
            separator,
            joiner: separator.unwrap_or_else(|| self.harmless_separator()),
            column,
            rows,
            has_header,
            doubts,
        })
    }

    /// The index of a column, by the table's first row.
    pub(super) fn column_in(&self, row: &Row, wanted: &TableColumn) -> Result<usize, Diagnostic> {
        let width = row.cells.len();
        let missing = || {
            let message = format!("the table has no column {wanted}; this row has {width}");
            self.mistake(row, message)
        };
        match &wanted.key {
            Key::Number(number) if (1..=width).contains(number) => Ok(number - 1),
            Key::Number(_) => Err(missing()),
            Key::Name(name) => match row.columns_named(name).collect::<Vec<_>>()[..] {
                [column] => Ok(column),
                [] => Err(missing().expecting(name, names_in(row))),
                _ => {
                    let message =
                        format!("several columns are named {wanted}; give one by its number");
                    Err(self.mistake(row, message))
                }
            },
        }
    }

    /// The error for a table of several columns of which none was asked for.
    pub(super) fn unnamed_column(&self, row: &Row) -> Diagnostic {
        let mistake = self.mistake(row, "a table needs --column, to name the text".to_owned());
        mistake.expecting("", names_in(row))
    }

    pub(super) fn mistake(&self, row: &Row, message: String) -> Diagnostic {
        let source = self.text[row.span.clone()].lines().next().unwrap_or("");
        Diagnostic::on_line(self.name, row.line, 1, source, message)
    }

    /// The separator that the first line states, as Excel's `sep=;` does.
    fn stated_separator(&self) -> Option<u8> {
        let line = self.text.lines().next()?.trim_start_matches('"');
        let (start, rest) = line.split_at_checked(SEPARATOR_LINE.len())?;
        let separator = rest.bytes().next().filter(u8::is_ascii);
        separator.filter(|_| start.eq_ignore_ascii_case(SEPARATOR_LINE))
    }

    fn sample(&self, separator: Option<u8>) -> Vec<Row> {
        let has_separator_line = self.stated_separator().is_some();
        let mut rows = Vec::new();
        let mut spans = Vec::new();
        let (mut start, mut line, mut number) = (0, 1, 1);
        while start < self.text.len() && rows.len() < SAMPLE_ROWS {
            let rest = &self.text[start..];
            let length = match cells::split(rest, separator, self.is_all, &mut spans) {
                Extent::Row(length) | Extent::OpenQuote(length) => length,
                Extent::Unfinished => break,
            };
            let row = Row {
                line,
                number,
                span: start..start + length,
                cells: spans
                    .iter()
                    .map(|it| cells::value(&rest[it.clone()]))
                    .collect(),
            };
            if row.filled() > 0 && !(has_separator_line && start == 0) {
                rows.push(row);
            }
            start += length;
            line += line_ends(&rest[..length]);
            number += 1;
        }
        rows
    }

    fn guess_separator(&self, wanted: &TableColumn, doubts: &mut Vec<&'static str>) -> Option<u8> {
        let separator = self.likeliest_separator(wanted);
        let rows = self.sample(Some(separator));
        let header = match &wanted.key {
            Key::Name(name) => header_with(&rows, name),
            Key::Number(_) => None,
        };
        let first = &rows[header.or_else(|| first_row(&rows))?];
        if first.cells.len() == 1 {
            return None;
        }
        // A program writes no space after a separator, and people do after a comma or a semicolon.
        let is_spaced = |cell: &String| cell.starts_with(' ');
        let is_prose = rows.iter().all(|row| row.cells[1..].iter().all(is_spaced));
        if !is_prose || wanted.key != Key::Number(1) || !b",;".contains(&separator) {
            return Some(separator);
        }
        if rows.iter().all(|row| row.cells.len() == first.cells.len()) {
            doubts.push("the table is taken to have one column; --separator overrides this");
        }
        None
    }

    /// The one that gives the most rows the width of the header. In a table of one column, it is one
    /// that cuts nothing.
    fn likeliest_separator(&self, wanted: &TableColumn) -> u8 {
        let fit = |&separator: &u8, key: &Key| {
            let sample = self.sample(Some(separator));
            let first = match key {
                Key::Name(name) => header_with(&sample, name),
                Key::Number(_) => first_row(&sample),
            };
            let rows = &sample[first?..];
            let width = rows[0].cells.len();
            let alike = rows.iter().filter(|row| row.cells.len() == width).count();
            Some((width > 1 && 2 * alike >= rows.len(), alike))
        };
        // If no header has the name, the table's shape still tells which names there are.
        let fits = |separator: &u8| (fit(separator, &wanted.key), fit(separator, &Key::Number(1)));
        let ranked = SEPARATORS.into_iter().rev();
        let best = ranked.max_by_key(|separator| match fits(separator) {
            (Some(by_name), _) => (true, Some(by_name)),
            (None, by_shape) => (false, by_shape),
        });
        best.unwrap_or(b',')
    }

    /// A separator for a second column, which the first has had no need to quote.
    fn harmless_separator(&self) -> u8 {
        let cuts_nothing = |&separator: &u8| {
            let rows = self.sample(Some(separator));
            rows.iter().all(|row| row.cells.len() == 1)
        };
        let choices = match self.name.to_lowercase().contains(".tsv") {
            true => *b"\t,;",
            false => *b",;\t",
        };
        choices.into_iter().find(cuts_nothing).unwrap_or(b',')
    }

    /// The row without its line end.
    pub(super) fn text_of(&self, row: &Row) -> &str {
        without_line_end(&self.text[row.span.clone()])
    }
}

/// A name as it is compared.
pub(super) fn folded(name: &str) -> String {
    composed(name.trim()).to_lowercase()
}

fn header_with(sample: &[Row], name: &str) -> Option<usize> {
    sample
        .iter()
        .position(|row| row.columns_named(name).next().is_some())
}

fn names_in(row: &Row) -> impl Iterator<Item = &str> {
    let names = row.cells.iter().map(|cell| cell.trim());
    names.filter(|name| !name.is_empty() && !name.contains(char::is_control))
}

/// The first row that is no title. A title fills one cell, where most rows fill several.
fn first_row(sample: &[Row]) -> Option<usize> {
    let wide = sample.iter().filter(|row| row.filled() > 1).count();
    let is_wide = wide > 0 && 2 * wide >= sample.len();
    sample.iter().position(|row| row.filled() > 1 || !is_wide)
}

/// A header has words above a column of numbers, or a small letter above a column of names.
fn differs_from_data(row: &Row, data: &[Row], column: usize) -> bool {
    let has_digit = |cell: &str| cell.contains(char::is_numeric);
    let is_capitalized = |cell: &str| cell.starts_with(char::is_uppercase);
    let stands_out = |column: usize, test: &dyn Fn(&str) -> bool| {
        let mut below = data
            .iter()
            .map(|it| it.cell(column))
            .filter(|it| !it.is_empty())
            .peekable();
        let cell = row.cell(column);
        !cell.is_empty() && !test(cell) && below.peek().is_some() && below.all(test)
    };
    stands_out(column, &is_capitalized) || (0..row.cells.len()).any(|it| stands_out(it, &has_digit))
}

/// Whether a line that was given as one phrase seems to be a row of a table.
pub(crate) fn looks_like_row(line: &str) -> bool {
    let is_tight_comma = |(at, _): (usize, &str)| {
        let (before, after) = (&line[..at], &line[at + 1..]);
        let is_decimal = before.ends_with(char::is_numeric) && after.starts_with(char::is_numeric);
        !is_decimal && after.starts_with(|next: char| !next.is_whitespace())
    };
    line.trim().contains(['\t', ';', '|'])
        || line.starts_with(SEPARATOR_LINE)
        || line.match_indices(',').any(is_tight_comma)
}
