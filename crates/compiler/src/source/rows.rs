//! Small tab-separated data files: a version line, comments, and rows that open with a keyword.

use crate::diagnostic::{Diagnostic, Diagnostics};

/// One line of a file, cut at its tabs.
pub struct Row<'a> {
    file: &'a str,
    number: usize,
    line: &'a str,
    pub cells: Vec<&'a str>,
}

impl Row<'_> {
    /// A mistake in the cell with this index.
    pub fn mistake(&self, cell: usize, message: impl Into<String>) -> Diagnostic {
        let offset = self.cells.get(cell).map_or(self.line.len(), |cell| {
            cell.as_ptr().addr() - self.line.as_ptr().addr()
        });
        let column = self.line[..offset].chars().count() + 1;
        Diagnostic::on_line(self.file, self.number, column, self.line, message)
    }

    /// The mistake of a row that is none of `shapes`, each a keyword and the cells after it.
    pub fn misshapen(&self, shapes: &[(&str, &str)]) -> Diagnostic {
        let keyword = self.cells[0];
        match shapes.iter().find(|(known, _)| *known == keyword) {
            Some((_, cells)) => {
                self.mistake(0, format!("`{keyword}` takes, between tabs: {cells}"))
            }
            None => self
                .mistake(0, format!("unknown kind of line `{keyword}`"))
                .expecting(keyword, shapes.iter().map(|(known, _)| *known)),
        }
    }
}

/// Hands each row of a `# tvar KIND 1` file to `take`, and gathers all mistakes.
pub fn read(
    file: &str,
    text: &str,
    kind: &str,
    mut take: impl FnMut(&Row<'_>) -> Result<(), Diagnostic>,
) -> Result<(), Diagnostics> {
    let header = format!("# tvar {kind} 1");
    let first = text.lines().next().unwrap_or("");
    if first.trim() != header {
        let message = format!("the first line must be `{header}`, the only version known");
        return Err(Diagnostic::on_line(file, 1, 1, first, message).into());
    }
    let rows = text.lines().zip(1..).map(|(line, number)| {
        let cells = line.split('\t').map(str::trim);
        Row {
            file,
            number,
            line,
            cells: cells.filter(|cell| !cell.is_empty()).collect(),
        }
    });
    let mistakes: Diagnostics = rows
        .filter(|row| row.cells.first().is_some_and(|cell| !cell.starts_with('#')))
        .filter_map(|row| take(&row).err())
        .collect();
    if mistakes.has_errors() {
        Err(mistakes)
    } else {
        Ok(())
    }
}
