//! How a user names a column.

use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;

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
    pub(super) key: Key,
    pub(super) separator: Option<u8>,
    pub(super) has_header: Option<bool>,
    pub(super) sheet: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Key {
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
            sheet: None,
        }
    }

    /// Sets the ASCII character between cells, which is otherwise detected. For a workbook it is
    /// that of the CSV that comes out, which is otherwise a comma.
    pub fn with_separator(self, separator: u8) -> Self {
        let separator = Some(separator).filter(|&byte| byte.is_ascii() && byte != b'\r');
        Self { separator, ..self }
    }

    /// Says whether a table whose column is given by number has a header, which is otherwise guessed.
    pub fn with_header(self, has_header: bool) -> Self {
        let has_header = Some(has_header);
        Self { has_header, ..self }
    }

    /// Picks a workbook's sheet by its name, in place of the first that has the column.
    pub fn with_sheet(self, name: &str) -> Self {
        let sheet = Some(name.to_owned());
        Self { sheet, ..self }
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
