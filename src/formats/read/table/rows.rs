//! A table's rows of data, as records.

use std::ops::Range;

use super::Grid;
use super::cells::{self, Extent};
use crate::formats::escape;
use crate::formats::read::excerpt::Excerpt;
use crate::formats::read::records::{Fault, LONGEST_RECORD, Quoting, RecordFormat, Slot};

/// Where each row's result goes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Target {
    Column(usize),
    NewColumn,
}

pub(super) struct Rows {
    separator: Option<u8>,
    joiner: u8,
    width: usize,
    /// The column with the text, and the others that are read.
    columns: Vec<Option<usize>>,
    target: Target,
    is_workbook: bool,
    /// The last row that was measured: its cells, its number in the file, and among the data.
    cells: Vec<Range<usize>>,
    has_open_quote: bool,
    row: usize,
    number: usize,
}

impl Rows {
    pub(super) fn new(
        grid: &Grid,
        columns: Vec<Option<usize>>,
        target: Target,
        is_workbook: bool,
    ) -> Self {
        Self {
            separator: grid.separator,
            joiner: grid.joiner,
            width: grid.width(),
            columns,
            target,
            is_workbook,
            cells: Vec::new(),
            has_open_quote: false,
            row: grid.first().number - usize::from(grid.header().is_none()),
            number: 0,
        }
    }

    /// Appends the header, up to where the new column's name belongs.
    pub(super) fn append_name(&mut self, header: &str, frame: &mut String) {
        cells::split(header, self.separator, true, &mut self.cells);
        self.append_up_to(self.width, header, frame);
    }

    /// Appends the row up to where a column starts, with empty cells for those that it lacks.
    /// Returns the column's old cell, and the rest of the row.
    fn append_up_to<'r>(&self, column: usize, row: &'r str, frame: &mut String) -> [&'r str; 2] {
        if let Some(cell) = self.cells.get(column) {
            frame.push_str(&row[..cell.start]);
            return [&row[cell.clone()], &row[cell.end..]];
        }
        let joiner = char::from(self.joiner);
        if self.separator.is_none() && row.contains(joiner) {
            frame.push_str(&escape::quoted(&cells::value(row)));
        } else {
            frame.push_str(row);
        }
        frame.extend(std::iter::repeat_n(joiner, column + 1 - self.cells.len()));
        ["", ""]
    }

    fn add_text(&self, row: &str, cell: &Range<usize>, excerpt: &mut Excerpt) {
        let written = &row[cell.clone()];
        let mut is_first = true;
        cells::unquote(written, |mut part| {
            // A workbook's text got this apostrophe on the way to CSV.
            let is_guard = |rest: &str| self.is_workbook && is_first && escape::is_formula(rest);
            part.start += usize::from(
                written[part.clone()]
                    .strip_prefix('\'')
                    .is_some_and(is_guard),
            );
            is_first = false;
            excerpt.copy(&written[part.clone()], cell.start + part.start);
        });
    }
}

impl RecordFormat for Rows {
    fn measure(&mut self, text: &str, is_all: bool) -> Option<usize> {
        let extent = cells::split(text, self.separator, is_all, &mut self.cells);
        self.has_open_quote = matches!(extent, Extent::OpenQuote(_));
        match extent {
            Extent::Row(length) | Extent::OpenQuote(length) => {
                let is_cut_short = length > LONGEST_RECORD && !text[..length].ends_with('\n');
                (!is_cut_short).then_some(length)
            }
            Extent::Unfinished => None,
        }
    }

    fn read(
        &mut self,
        row: &str,
        excerpt: &mut Excerpt,
        frame: &mut String,
    ) -> Result<Option<Slot>, Fault> {
        self.row += 1;
        if row.is_empty() {
            return Ok(None);
        }
        self.number += 1;
        if self.has_open_quote {
            return Err("a quote in this row is never closed".into());
        }
        for &column in &self.columns {
            if let Some(cell) = column.and_then(|column| self.cells.get(column)) {
                self.add_text(row, cell, excerpt);
            }
            excerpt.end_block();
        }
        let is_empty = |cell: &Range<usize>| matches!(row[cell.clone()].trim(), "" | "\"\"");
        let is_blank = self.cells.iter().all(is_empty);
        if !is_blank && self.columns[0] >= Some(self.cells.len()) {
            return Err("the row ends before the column".into());
        }
        if !self.cells.iter().skip(self.width).all(is_empty) {
            let cause = "the row has more cells than the first, so its columns may have slipped";
            return Err(cause.into());
        }
        let column = match self.target {
            Target::Column(_) if is_blank => {
                frame.push_str(row);
                return Ok(None);
            }
            Target::Column(column) => column,
            Target::NewColumn => self.width,
        };
        let [old, rest] = self.append_up_to(column, row, frame);
        let quoting = Quoting::Cell {
            separator: self.joiner,
            is_quoted: old.starts_with('"'),
        };
        // Only the text itself is fit to stay where there is no result.
        let is_in_place = self.columns[0] == Some(column);
        let slot = Slot::over(if is_in_place { old } else { "" }, quoting, frame);
        frame.push_str(rest);
        Ok((!is_blank).then_some(slot))
    }

    fn numbers(&self, line: usize) -> (usize, usize) {
        (self.number, if self.is_workbook { self.row } else { line })
    }

    fn is_text_file(&self) -> bool {
        !self.is_workbook
    }
}
