//! The kinds of names: the values that lexicon entries have in the feature `NameType`.

use crate::phrase::feature_values;
use crate::source::rows::Row;
use crate::{Diagnostic, Features, Tagset};

const NAME_TYPE: &str = "NameType";

/// The kinds of names in a cell, where `-` stands for none.
pub(super) fn name_types(
    tagset: &Tagset,
    row: &Row<'_>,
    cell: usize,
) -> Result<Features, Diagnostic> {
    match row.cells[cell] {
        "-" => Ok(Features::default()),
        listed => {
            feature_values(tagset, NAME_TYPE, listed).map_err(|cause| row.mistake(cell, cause))
        }
    }
}

/// Every kind of name that the tagset declares.
pub(super) fn all_name_types(tagset: &Tagset) -> Features {
    let declared = tagset.declared_feature(NAME_TYPE);
    declared.map(|it| it.all()).unwrap_or_default()
}
