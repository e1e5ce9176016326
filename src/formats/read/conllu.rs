//! One line of CoNLL-U, or of CoNLL-U Plus, whose first line names its columns.

use std::ops::Range;

const NAMES: [&str; 10] = [
    "ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC",
];
/// A file may stop after XPOS, if all its lines do.
const FEWEST_COLUMNS: usize = 5;

/// The columns that tvar reads or writes, numbered as in plain CoNLL-U.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Column {
    Id = 0,
    Form = 1,
    Lemma = 2,
    Upos = 3,
    Xpos = 4,
    Feats = 5,
    Head = 6,
    Deprel = 7,
    Misc = 9,
}

/// Where a file has each of the ten standard columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Columns {
    places: [Option<usize>; NAMES.len()],
    count: usize,
}

impl Default for Columns {
    fn default() -> Self {
        Self {
            places: std::array::from_fn(Some),
            count: NAMES.len(),
        }
    }
}

impl Columns {
    fn declared(names: &str) -> Self {
        Self {
            places: NAMES.map(|name| names.split_whitespace().position(|found| found == name)),
            count: names.split_whitespace().count(),
        }
    }

    pub(crate) fn place(&self, column: Column) -> Option<usize> {
        self.places[column as usize]
    }

    /// A cell of a line; `None` if the file lacks the column or the cell is `_`.
    pub(crate) fn cell<'l>(&self, line: &'l str, column: Column) -> Option<&'l str> {
        let cell = line[self.range(line, column)?].trim();
        (cell != "_" && !cell.is_empty()).then_some(cell)
    }

    pub(super) fn range(&self, line: &str, column: Column) -> Option<Range<usize>> {
        let mut ends = memchr::memchr_iter(b'\t', line.as_bytes());
        let start = match self.place(column)? {
            0 => 0,
            place => ends.nth(place - 1)? + 1,
        };
        Some(start..ends.next().unwrap_or(line.len()))
    }
}

pub(super) enum ConlluLine {
    Blank,
    Comment,
    Word {
        form: Range<usize>,
    },
    /// A multiword token or an empty node.
    OtherNode,
}

/// Reads the lines of one file in turn.
#[derive(Default)]
pub(super) struct ConlluParser {
    columns: Columns,
    is_declared: bool,
    /// How many columns the first word had.
    first_width: Option<usize>,
}

impl ConlluParser {
    pub(super) fn columns(&self) -> Columns {
        self.columns
    }

    pub(super) fn parse(&mut self, line: &str) -> Result<ConlluLine, String> {
        let content = line.trim();
        if content.is_empty() {
            return Ok(ConlluLine::Blank);
        }
        // Where FORM comes first, a line of cells may start with the word `#`.
        let may_be_word = self.columns.place(Column::Id) != Some(0) && line.contains('\t');
        if let Some(comment) = content.strip_prefix('#').filter(|_| !may_be_word) {
            return self.take_comment(comment).map(|()| ConlluLine::Comment);
        }
        self.check_width(memchr::memchr_iter(b'\t', line.as_bytes()).count() + 1)?;
        let is_number =
            |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let id = self
            .columns
            .range(line, Column::Id)
            .map(|id| line[id].trim());
        if id.is_some_and(|id| !id.splitn(2, ['-', '.']).all(is_number)) {
            return Err(
                "the ID must be a number, a range such as 1-2, or an empty node's such as 1.1"
                    .to_owned(),
            );
        }
        let form = self.columns.range(line, Column::Form).unwrap_or_default();
        if form.is_empty() {
            Err("the FORM is empty".to_owned())
        } else if id.is_none_or(is_number) {
            Ok(ConlluLine::Word { form })
        } else {
            Ok(ConlluLine::OtherNode)
        }
    }

    fn take_comment(&mut self, comment: &str) -> Result<(), String> {
        let Some((_, names)) = comment
            .split_once('=')
            .filter(|(key, _)| key.trim() == "global.columns")
        else {
            return Ok(());
        };
        let columns = Columns::declared(names);
        if columns.place(Column::Form).is_none() {
            return Err("global.columns names no FORM".to_owned());
        }
        if self.first_width.is_some() && columns != self.columns {
            return Err("global.columns must come first, and stay the same throughout".to_owned());
        }
        self.columns = columns;
        self.is_declared = true;
        Ok(())
    }

    fn check_width(&mut self, width: usize) -> Result<(), String> {
        let expected = self.columns.count;
        let is_shortened = !self.is_declared
            && (FEWEST_COLUMNS..expected).contains(&width)
            && self.first_width.is_none_or(|first| first == width);
        if width == expected || is_shortened {
            self.first_width.get_or_insert(width);
            Ok(())
        } else if width == 1 {
            Err("expected the columns of CoNLL-U, with tabs between them".to_owned())
        } else if self.is_declared {
            Err(format!(
                "global.columns names {expected} columns, and this line has {width}"
            ))
        } else {
            Err(format!(
                "a CoNLL-U line has {expected} columns between tabs, and this has {width}"
            ))
        }
    }
}
