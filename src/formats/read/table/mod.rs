//! Tables as spreadsheets save them: CSV and TSV with any separator, a `sep=` line and title rows,
//! and workbooks, which are turned into CSV on the way in.
//!
//! [`Table::open`] looks at the first rows for the layout. The rest streams.

mod cells;
mod column;
mod layout;
mod rows;
#[cfg(feature = "files")]
mod workbook;

pub use column::TableColumn;
pub(crate) use layout::{Grid, looks_like_row};

use super::excerpt::BlockCutter;
use super::files::Opened;
use super::records::{Opening, RecordPortions};
use super::window::{Window, line_ends};
use crate::Diagnostic;
use crate::formats::Notice;
use crate::formats::escape::{self, BYTE_ORDER_MARK};
use layout::Top;
use rows::{Rows, Target};

/// The layout is looked for in this many lines, and an accent in this many bytes.
const TOP_LINES: usize = 500;
const TOP_BYTES: usize = 256 << 10;

/// What is wanted of a table.
#[derive(Clone, Copy)]
pub(crate) struct Wanted<'w> {
    /// With none, the table must have only one.
    pub(crate) column: Option<&'w TableColumn>,
    /// More columns to read from each row.
    pub(crate) others: &'w [Option<&'w TableColumn>],
    /// The header of a column for the results, which otherwise replace the text.
    pub(crate) new_column: Option<&'w str>,
    /// Knows the usual headers.
    pub(crate) is_heading: &'w dyn Fn(&str) -> bool,
}

/// A table whose reader stands at its first row of data.
pub(crate) struct Table<'r> {
    window: Window<'r>,
    pub(crate) grid: Grid,
    rows: Rows,
    /// The title and the header, as they are given back.
    opening: Opening,
}

impl<'r> Table<'r> {
    pub(crate) fn open(file: Opened<'r>, wanted: Wanted<'_>) -> Result<Self, Diagnostic> {
        let mut column = wanted.column.cloned().unwrap_or(TableColumn::numbered(1));
        let is_workbook = file.is_workbook;
        if is_workbook {
            column.separator.get_or_insert(b',');
        }
        let has_mark = is_workbook || file.has_mark_or_is_wide();
        let declared = file.source.encoding;
        let mut window = match column.separator {
            #[cfg(feature = "files")]
            Some(separator) if is_workbook => workbook::as_csv(file.source, &column, separator)?,
            _ => Window::new(file.source),
        };
        let top_length = look_ahead(&mut window);
        let text = window.text();
        let top = Top {
            name: &window.name,
            text: &text[..top_length],
            is_all: top_length == text.len() && window.has_ended,
        };
        let grid = top.grid(&column, wanted.is_heading).map_err(|mistake| {
            // What could not be read may be why the column was not found.
            window
                .notices
                .iter()
                .find_map(Notice::unreadable)
                .cloned()
                .unwrap_or(mistake)
        })?;
        if wanted.column.is_none() && grid.width() > 1 {
            return Err(top.unnamed_column(grid.first()));
        }
        let mut doubts: Vec<String> = grid.doubts.iter().map(|&it| it.to_owned()).collect();
        let mut columns = vec![Some(grid.column)];
        for other in wanted.others {
            columns.push(
                other
                    .map(|it| top.column_in(grid.first(), it))
                    .transpose()?,
            );
        }
        let target = target(&grid, wanted.new_column, &mut doubts);
        let mut rows = Rows::new(&grid, columns, target, is_workbook);

        // A spreadsheet needs the mark to recognize UTF-8. Only a table that came as UTF-8 without
        // one is known to be meant for another program.
        let is_ascii = text.as_bytes()[..text.len().min(TOP_BYTES)].is_ascii();
        let is_ascii_table = is_ascii && window.has_ended && text.len() <= TOP_BYTES;
        let is_legacy = window.guessed_encoding().is_some()
            || declared.is_some_and(|encoding| encoding.0 != encoding_rs::UTF_8);
        let needs_mark = has_mark || if is_ascii { !is_ascii_table } else { is_legacy };
        let mut opening = Opening {
            text: if needs_mark { BYTE_ORDER_MARK } else { "" }.to_owned(),
            is_ascii_table: is_ascii_table && !needs_mark,
        };
        let mut data_start = grid.first().span.start;
        opening.text.push_str(&text[..data_start]);
        if let Some(header) = grid.header() {
            let row = top.text_of(header);
            match wanted.new_column.filter(|_| target == Target::NewColumn) {
                Some(name) => {
                    rows.append_name(row, &mut opening.text);
                    opening
                        .text
                        .push_str(&escape::cell(name, grid.joiner, false));
                }
                None => opening.text.push_str(row),
            }
            opening
                .text
                .push_str(&text[data_start + row.len()..header.span.end]);
            data_start = header.span.end;
        }

        for doubt in doubts {
            let (name, line) = (&window.name, grid.first().line);
            window
                .notices
                .push(Notice::Doubt(format!("{name}, line {line}: {doubt}")));
        }
        window.advance(data_start);
        Ok(Self {
            window,
            grid,
            rows,
            opening,
        })
    }

    /// Passes a notice on before any about the rows.
    pub(crate) fn notify(&mut self, notice: Notice) {
        self.window.notices.push(notice);
    }

    /// A token for each wanted column of each row, for a writer that gives the rows back.
    pub(crate) fn cells(self) -> RecordPortions<'r> {
        RecordPortions::new(self.window, self.rows, None, Some(self.opening))
    }

    /// The sentences of the column. `opening` gets the table's own, and says what the output is to
    /// start with; with none, the rows are not given back.
    pub(super) fn sentences(
        self,
        cutter: BlockCutter<'r>,
        opening: impl FnOnce(Opening) -> Option<Opening>,
    ) -> RecordPortions<'r> {
        RecordPortions::new(self.window, self.rows, Some(cutter), opening(self.opening))
    }
}

/// Reads until the layout and the encoding can be told. Returns the length of the first lines.
fn look_ahead(window: &mut Window<'_>) -> usize {
    let (mut seen, mut lines, mut is_ascii) = (0, 0, true);
    while !window.has_ended && seen <= TOP_BYTES && (lines < TOP_LINES || is_ascii) {
        window.read();
        let new = &window.text()[seen..];
        lines += line_ends(new);
        is_ascii &= new.is_ascii();
        seen += new.len();
    }
    let last_end = memchr::memchr_iter(b'\n', window.text().as_bytes()).nth(TOP_LINES - 1);
    last_end.map_or(seen, |at| at + 1)
}

fn target(grid: &Grid, new_column: Option<&str>, doubts: &mut Vec<String>) -> Target {
    let Some(name) = new_column else {
        return Target::Column(grid.column);
    };
    match grid
        .header()
        .and_then(|header| header.columns_named(name).next())
    {
        Some(column) => {
            if grid.sample().iter().any(|row| !row.cell(column).is_empty()) {
                doubts.push(format!(
                    "the column `{name:.200}` is there already, and is replaced"
                ));
            }
            Target::Column(column)
        }
        None => Target::NewColumn,
    }
}
