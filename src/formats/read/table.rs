//! Tables as spreadsheets save them: CSV and TSV with any separator, a `sep=` line and title rows.
//!
//! A [`Sheet`] keeps the table's text, and tells where in it each cell of one column lies. So all
//! that is not in the column can be written back as it came.

use std::convert::Infallible;
use std::fmt;
use std::io::Read;
use std::ops::Range;
use std::str::FromStr;

use super::Source;
use crate::Diagnostic;
use crate::encoding::{Decoder, Piece};
use crate::grammar::composed;

const LARGEST_TABLE: usize = 256 << 20;
/// Of those that fit equally well, the earlier is taken: a comma may also be a decimal mark.
const SEPARATORS: [u8; 4] = *b"\t;|,";
const SEPARATOR_LINE: &str = "sep=";
/// The rows that the separator and the header are looked for in.
const SAMPLE_ROWS: usize = 50;
const BYTE_ORDER_MARKS: [&[u8]; 3] = [b"\xEF\xBB\xBF", b"\xFF\xFE", b"\xFE\xFF"];

/// One column of a table, and what is known about the table's layout.
///
/// ```
/// use tvar::formats::TableColumn;
///
/// assert_eq!("2".parse(), Ok(TableColumn::numbered(2)));
/// assert_eq!("jméno".parse(), Ok(TableColumn::named("jméno")));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct TableColumn {
    key: Key,
    separator: Option<u8>,
    has_header: Option<bool>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Key {
    Name(String),
    Number(usize),
}

impl TableColumn {
    /// The column with this header, in any capitals.
    pub fn named(name: &str) -> Self {
        Self::with_key(Key::Name(name.to_owned()))
    }

    /// The column with this number, from 1.
    pub fn numbered(number: usize) -> Self {
        Self::with_key(Key::Number(number))
    }

    fn with_key(key: Key) -> Self {
        Self {
            key,
            separator: None,
            has_header: None,
        }
    }

    /// Sets the ASCII character between cells, which is otherwise detected.
    pub fn with_separator(self, separator: u8) -> Self {
        let separator = Some(separator).filter(u8::is_ascii);
        Self { separator, ..self }
    }

    /// Says whether a table whose column is given by number has a header, which is otherwise guessed.
    pub fn with_header(self, has_header: bool) -> Self {
        let has_header = Some(has_header);
        Self { has_header, ..self }
    }
}

impl FromStr for TableColumn {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(text
            .parse()
            .map_or_else(|_| Self::named(text), Self::numbered))
    }
}

impl fmt::Display for TableColumn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.key {
            Key::Name(name) => write!(f, "`{name:.200}`"),
            Key::Number(number) => number.fmt(f),
        }
    }
}

/// A decoded table.
pub(crate) struct Sheet {
    pub(crate) name: String,
    pub(crate) text: String,
    pub(crate) guessed_encoding: Option<&'static str>,
    /// Whether the input was anything but UTF-8 with no byte-order mark.
    pub(crate) needs_mark: bool,
}

/// One record of a table, which may span several lines.
pub(crate) struct Record {
    pub(crate) line: usize,
    /// Its place in the text, without its line end.
    span: Range<usize>,
    pub(crate) cells: csv::StringRecord,
}

/// Where a table's data is.
pub(crate) struct Grid {
    pub(crate) separator: u8,
    /// The index of the column that was asked for.
    pub(crate) column: usize,
    /// The number of cells in the header or the first row.
    pub(crate) width: usize,
    /// The first line after the title and the header.
    pub(crate) first_line: usize,
    /// If it was only guessed whether there is a header: the line in question, and the guess.
    pub(crate) guessed_header: Option<(usize, bool)>,
}

impl Record {
    fn filled(&self) -> usize {
        self.cells
            .iter()
            .filter(|cell| !cell.trim().is_empty())
            .count()
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.filled() == 0
    }

    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default().trim()
    }
}

impl Sheet {
    /// Reads the whole input, so that nothing is written of a table that turns out to be damaged.
    pub(crate) fn read(source: Source<'_>) -> Result<Self, Diagnostic> {
        let Source {
            name,
            reader,
            encoding,
            ..
        } = source;
        let unreadable =
            |error| Diagnostic::in_file(&name, format!("cannot read the input: {error}"));
        let mut bytes = Vec::new();
        reader
            .take(LARGEST_TABLE as u64 + 1)
            .read_to_end(&mut bytes)
            .map_err(unreadable)?;
        if bytes.len() > LARGEST_TABLE {
            let message = format!("the table is over the limit of {} MB", LARGEST_TABLE >> 20);
            return Err(Diagnostic::in_file(&name, message));
        }
        let mut decoder = Decoder::new(&name, &bytes[..], encoding.map(|it| it.0), bytes.len() + 1);
        let mut text = String::with_capacity(bytes.len());
        while let Some(piece) = decoder.next_piece()? {
            match piece {
                Piece::Text(lines) => text.push_str(lines),
                Piece::Damaged(found) => return Err(found),
            }
        }
        let has_mark = BYTE_ORDER_MARKS.iter().any(|mark| bytes.starts_with(mark));
        Ok(Self {
            needs_mark: has_mark || text.len() != bytes.len(),
            guessed_encoding: decoder.guessed(),
            name,
            text,
        })
    }

    /// The separator that the first line states, as Excel's `sep=;` does.
    fn stated_separator(&self) -> Option<u8> {
        let line = self.text.lines().next()?.trim_start_matches('"');
        let (start, rest) = line.split_at_checked(SEPARATOR_LINE.len())?;
        let separator = rest.bytes().next().filter(u8::is_ascii);
        separator.filter(|_| start.eq_ignore_ascii_case(SEPARATOR_LINE))
    }

    pub(crate) fn records(&self, separator: u8) -> impl Iterator<Item = Record> {
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(self.text.as_bytes());
        let mut line = 1;
        let mut counted = 0;
        let all = std::iter::from_fn(move || {
            let from = reader.position().byte() as usize;
            let mut cells = csv::StringRecord::new();
            // Text in memory with any number of cells gives the reader no cause to fail.
            reader
                .read_record(&mut cells)
                .ok()
                .filter(|&has_more| has_more)?;
            let raw = &self.text[from..reader.position().byte() as usize];
            let start = from + raw.len() - raw.trim_start_matches(['\r', '\n']).len();
            line += memchr::memchr_iter(b'\n', &self.text.as_bytes()[counted..start]).count();
            counted = start;
            let span = start..start + raw.trim_matches(['\r', '\n']).len();
            Some(Record { line, span, cells })
        });
        all.skip(usize::from(self.stated_separator().is_some()))
    }

    /// Where a cell lies in the text, with its quotes. The separators inside cells are all kept in
    /// their values, so the others can be counted off.
    pub(crate) fn span_of(&self, record: &Record, grid: &Grid) -> Range<usize> {
        let raw = &self.text.as_bytes()[record.span.clone()];
        let inside = |cell: &str| memchr::memchr_iter(grid.separator, cell.as_bytes()).count();
        let mut separators = memchr::memchr_iter(grid.separator, raw);
        let mut cell = 0..0;
        let mut next = 0;
        for value in record.cells.iter().take(grid.column + 1) {
            cell = next..separators.nth(inside(value)).unwrap_or(raw.len());
            next = cell.end + 1;
        }
        record.span.start + cell.start..record.span.start + cell.end
    }

    /// Finds the separator, the header and the column. `is_heading` knows the usual headers.
    pub(crate) fn grid(
        &self,
        wanted: &TableColumn,
        is_heading: impl Fn(&str) -> bool,
    ) -> Result<Grid, Diagnostic> {
        let stated = wanted.separator.or(self.stated_separator());
        let separator = stated.unwrap_or_else(|| self.likeliest_separator(wanted));
        self.check_quotes(separator)?;
        let sample = self.sample(separator);
        let missing = || self.missing_column(wanted, &sample);
        let (column, first, has_header) = match &wanted.key {
            Key::Name(name) => {
                let first = sample
                    .iter()
                    .position(|row| columns_named(row, name).next().is_some());
                let first = first.ok_or_else(missing)?;
                let [column] = columns_named(&sample[first], name).collect::<Vec<_>>()[..] else {
                    let message =
                        format!("several columns are named {wanted}; give one by its number");
                    return Err(self.mistake(sample[first].line, message));
                };
                (column, first, Some(true))
            }
            Key::Number(number) => {
                let column = number.checked_sub(1).ok_or_else(missing)?;
                let after_title = first_row(&sample).ok_or_else(missing)?;
                let mut top = sample.iter().take(after_title + 3);
                let named = top.position(|row| is_heading(row.cell(column)));
                let first = named
                    .filter(|_| wanted.has_header != Some(false))
                    .unwrap_or(after_title);
                let is_known = sample[first].cells.iter().any(&is_heading);
                (
                    column,
                    first,
                    wanted.has_header.or(is_known.then_some(true)),
                )
            }
        };
        let row = sample
            .get(first)
            .filter(|row| column < row.cells.len())
            .ok_or_else(missing)?;
        let is_header =
            has_header.unwrap_or_else(|| differs_from_data(row, &sample[first + 1..], column));
        Ok(Grid {
            separator,
            column,
            width: row.cells.len(),
            first_line: row.line + usize::from(is_header),
            guessed_header: has_header.is_none().then_some((row.line, is_header)),
        })
    }

    fn sample(&self, separator: u8) -> Vec<Record> {
        let filled = self.records(separator).filter(|row| !row.is_blank());
        filled.take(SAMPLE_ROWS).collect()
    }

    /// The one that gives the most rows the width of the header. In a table of one column, it is one
    /// that cuts nothing.
    fn likeliest_separator(&self, wanted: &TableColumn) -> u8 {
        let fit = |&separator: &u8| {
            let sample = self.sample(separator);
            let first = match &wanted.key {
                Key::Name(name) => sample
                    .iter()
                    .position(|row| columns_named(row, name).next().is_some()),
                Key::Number(_) => first_row(&sample),
            };
            let rows = &sample[first?..];
            let width = rows[0].cells.len();
            let alike = rows.iter().filter(|row| row.cells.len() == width).count();
            Some((width > 1 && 2 * alike >= rows.len(), alike))
        };
        let fitting = SEPARATORS.into_iter().rev().max_by_key(fit);
        let widest = |separator| {
            self.sample(separator)
                .iter()
                .map(|row| row.cells.len())
                .max()
        };
        match fitting.filter(|separator| fit(separator).is_some()) {
            Some(separator) => separator,
            None => SEPARATORS
                .into_iter()
                .rev()
                .max_by_key(|&it| widest(it))
                .unwrap_or(b','),
        }
    }

    /// A quote that is never closed would swallow the rest of the table.
    fn check_quotes(&self, separator: u8) -> Result<(), Diagnostic> {
        let is_open = |record: &Record| {
            let raw = &self.text[record.span.clone()];
            raw.contains('\n') && raw.matches('"').count() % 2 == 1
        };
        match self.records(separator).find(is_open) {
            Some(record) => {
                Err(self.mistake(record.line, "a quote in this row is never closed".into()))
            }
            None => Ok(()),
        }
    }

    fn missing_column(&self, wanted: &TableColumn, sample: &[Record]) -> Diagnostic {
        let Some(first) = first_row(sample).map(|at| &sample[at]) else {
            return Diagnostic::in_file(&self.name, "the table is empty");
        };
        let message = format!(
            "the table has no column {wanted}; this row has {}",
            first.cells.len()
        );
        self.mistake(first.line, message)
    }

    fn mistake(&self, line: usize, message: String) -> Diagnostic {
        let text = self.text.lines().nth(line - 1).unwrap_or_default();
        Diagnostic::on_line(&self.name, line, 1, text, message)
    }
}

fn columns_named(row: &Record, name: &str) -> impl Iterator<Item = usize> {
    let folded = |text: &str| composed(text.trim()).to_lowercase();
    let name = folded(name);
    (0..row.cells.len()).filter(move |&column| folded(row.cell(column)) == name)
}

/// The first row that is no title. A title fills one cell, where most rows fill several.
fn first_row(sample: &[Record]) -> Option<usize> {
    let wide = sample.iter().filter(|row| row.filled() > 1).count();
    let is_wide = wide > 0 && 2 * wide >= sample.len();
    sample.iter().position(|row| row.filled() > 1 || !is_wide)
}

/// A header has words above a column of numbers, or a small letter above a column of names.
fn differs_from_data(row: &Record, data: &[Record], column: usize) -> bool {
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
