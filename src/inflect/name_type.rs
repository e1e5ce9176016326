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

pub(super) fn has_name_type(tagset: &Tagset, features: Features) -> bool {
    !features.is_empty() && tagset.feature_values(features, NAME_TYPE).next().is_some()
}
