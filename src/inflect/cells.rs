//! Reads the kinds of cells that the tables of inflection share.

use crate::source::rows::Row;
use crate::{Diagnostic, TagPattern, Tagset};

/// What a request can name. All but the kind are positions of the tagset.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Category {
    Case,
    Number,
    Gender,
    Kind,
}

impl Category {
    pub(super) const ALL: [Self; 4] = [Self::Case, Self::Number, Self::Gender, Self::Kind];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Case => "case",
            Self::Number => "number",
            Self::Gender => "gender",
            Self::Kind => "kind",
        }
    }

    pub(super) fn read(row: &Row<'_>, cell: usize) -> Result<Self, Diagnostic> {
        let named = Self::ALL
            .into_iter()
            .find(|it| it.name() == row.cells[cell]);
        named.ok_or_else(|| row.mistake(cell, "expected case, number, gender or kind"))
    }

    pub(super) fn value(
        self,
        tagset: &Tagset,
        row: &Row<'_>,
        cell: usize,
        text: &str,
    ) -> Result<u8, Diagnostic> {
        match (self, text.as_bytes()) {
            (Self::Kind, &[letter]) => Ok(letter),
            (Self::Kind, _) => Err(row.mistake(cell, "a kind is one letter")),
            (_, b"-") => Err(row.mistake(cell, format!("`-` is no {}", self.name()))),
            _ => value_of(self.name(), tagset, row, cell, text),
        }
    }

    pub(super) fn values(
        self,
        tagset: &Tagset,
        row: &Row<'_>,
        cell: usize,
    ) -> Result<Vec<u8>, Diagnostic> {
        let listed = row.cells[cell].split_whitespace();
        listed
            .map(|text| self.value(tagset, row, cell, text))
            .collect()
    }
}

/// A value of the position with this name, or `-` for a tag that has none there.
pub(super) fn value_of(
    name: &str,
    tagset: &Tagset,
    row: &Row<'_>,
    cell: usize,
    text: &str,
) -> Result<u8, Diagnostic> {
    let position = tagset.position(name).map(|at| &tagset.positions[at]);
    match text.as_bytes() {
        b"-" if position.is_some() => Ok(b'-'),
        &[value] if position.is_some_and(|it| it.meaning(value).is_some()) => Ok(value),
        _ => Err(row.mistake(cell, format!("the tagset has no {name} `{text}`"))),
    }
}

pub(super) fn position(tagset: &Tagset, row: &Row<'_>, cell: usize) -> Result<usize, Diagnostic> {
    let name = row.cells[cell];
    (tagset.position(name))
        .ok_or_else(|| row.mistake(cell, format!("the tagset has no position `{name}`")))
}

pub(super) fn tags(tagset: &Tagset, row: &Row<'_>, cell: usize) -> Result<TagPattern, Diagnostic> {
    TagPattern::parse(tagset, row.cells[cell]).map_err(|it| row.mistake(cell, it.to_string()))
}

pub(super) fn cost(row: &Row<'_>, cell: usize) -> Result<u32, Diagnostic> {
    let wrong = |_| row.mistake(cell, "a cost is a whole number from 0 to 65535");
    row.cells[cell].parse::<u16>().map(u32::from).map_err(wrong)
}

/// The stem and the ending of a model.
pub(super) fn model<'r>(row: &Row<'r>, cell: usize) -> Result<(&'r str, &'r str), Diagnostic> {
    let wrong = || row.mistake(cell, "put `-` between the model's stem and its ending");
    row.cells[cell].split_once('-').ok_or_else(wrong)
}

/// The cases in a cell, and the case in the next one that stands in for them.
pub(super) fn government(
    tagset: &Tagset,
    row: &Row<'_>,
    cell: usize,
) -> Result<(Vec<u8>, u8), Diagnostic> {
    let governed = Category::Case.value(tagset, row, cell + 1, row.cells[cell + 1])?;
    Ok((Category::Case.values(tagset, row, cell)?, governed))
}
