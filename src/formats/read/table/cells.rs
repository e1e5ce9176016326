//! The cells of a row of CSV or TSV.
//!
//! A general reader gives only values. Offsets, and rows that are given back as they came, need
//! each cell's place; and a stray quote must cost one line, not all that follow.

use std::ops::Range;

use memchr::{memchr, memchr2};

use crate::formats::read::records::{line_length, without_line_end};

/// How far the first row of a text reaches. Lengths include the line end.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    Row(usize),
    /// A cell opens a quote that nothing closes, so the row is taken to be its first line.
    OpenQuote(usize),
    /// More text must come.
    Unfinished,
}

/// Fills `cells` with the spans of the first row's cells, quotes and all.
pub(super) fn split(
    text: &str,
    separator: Option<u8>,
    is_all: bool,
    cells: &mut Vec<Range<usize>>,
) -> Extent {
    let bytes = text.as_bytes();
    let separator = separator.unwrap_or(b'\n');
    cells.clear();
    let mut start = 0;
    loop {
        let mut after_quotes = start;
        if bytes.get(start) == Some(&b'"') {
            let closed = quoted_length(&bytes[start..]).map(|length| start + length);
            // Inside one line, text may go on after the quotes, as spreadsheets allow.
            let is_sound = |&end: &usize| {
                let ends_cell = |next: &u8| [separator, b'\r', b'\n'].contains(next);
                bytes.get(end).is_none_or(ends_cell) || !bytes[start..end].contains(&b'\n')
            };
            match (closed.filter(is_sound), line_length(text)) {
                (Some(end), _) => after_quotes = end,
                (None, _) if closed.is_none() && !is_all => return Extent::Unfinished,
                (None, line) => {
                    let length = line.unwrap_or(text.len());
                    cells.retain(|cell| cell.end < length);
                    return Extent::OpenQuote(length);
                }
            }
        }
        let end = memchr2(separator, b'\n', &bytes[after_quotes..]).map(|at| after_quotes + at);
        match end {
            Some(end) if bytes[end] != b'\n' => {
                cells.push(start..end);
                start = end + 1;
            }
            None if !is_all => return Extent::Unfinished,
            _ => {
                let length = end.map_or(text.len(), |end| end + 1);
                cells.push(start..start + without_line_end(&text[start..length]).len());
                return Extent::Row(length);
            }
        }
    }
}

/// From the opening quote to just after the closing one.
fn quoted_length(cell: &[u8]) -> Option<usize> {
    let mut end = 1;
    loop {
        end += memchr(b'"', &cell[end..])? + 1;
        if cell.get(end) != Some(&b'"') {
            return Some(end);
        }
        end += 1;
    }
}

/// Calls `take` with each part of a cell that belongs to its value.
pub(super) fn unquote(cell: &str, mut take: impl FnMut(Range<usize>)) {
    let quoted = cell
        .starts_with('"')
        .then(|| quoted_length(cell.as_bytes()));
    let Some(length) = quoted.flatten() else {
        return take(0..cell.len());
    };
    let mut start = 1;
    for (at, _) in cell[1..length - 1].match_indices("\"\"") {
        take(start..at + 2);
        start = at + 3;
    }
    take(start..length - 1);
    take(length..cell.len());
}

pub(super) fn value(cell: &str) -> String {
    let mut value = String::new();
    unquote(cell, |part| value.push_str(&cell[part]));
    value
}
