//! What may stand under what in a paradigm file, as far as indentation shows it.

use super::line::Line;
use crate::source::keys::{
    ALTERNATION_KEYS, DERIVATION_KEYS, OPTION_KEYS, PARADIGM_KEYS, PART_KEYS, POSITION_KEYS,
    SECTIONS, STEM_KEYS, TABLE_KEYS, TAGSET_KEYS,
};

const OF_PARADIGM: &[&[&str]] = &[OPTION_KEYS, TABLE_KEYS, PARADIGM_KEYS];
const OF_PART: &[&[&str]] = &[STEM_KEYS, PART_KEYS, TABLE_KEYS, DERIVATION_KEYS];
/// In characters. A longer name of a cell is a whole tag.
const LONGEST_CELL: usize = 4;

/// The kind of block that a line stands in.
#[derive(Clone, Copy)]
pub(super) enum Level {
    File,
    Tagset,
    Positions,
    Position,
    Paradigms,
    Paradigm,
    Parts,
    Part,
    Suffixes,
    Examples,
    Alternations,
    Alternation,
    Sounds,
    List,
    /// One whose keys are not looked at.
    Other,
}

fn is_among(key: &str, lists: &[&[&str]]) -> bool {
    lists.iter().any(|keys| keys.contains(&key))
}

impl Level {
    /// Whether the line may stand in such a block.
    pub(super) fn admits(self, line: &Line<'_>) -> bool {
        if line.is_list_item() {
            return matches!(self, Self::Alternation | Self::List | Self::Other);
        }
        let Some((key, value)) = line.text.split_once(':') else {
            return true;
        };
        if key.starts_with(['[', '{']) {
            return true;
        }
        let key = key.trim_matches(['"', '\'']);
        let is_free_name = !is_among(key, &[SECTIONS]) && !is_among(key, OF_PARADIGM);
        let has_keys = line.opens_block() || value.trim_start().starts_with('{');
        let is_cell = key.chars().count() <= LONGEST_CELL || key.contains('-');
        match self {
            Self::File => is_among(key, &[SECTIONS]),
            Self::Tagset => is_among(key, &[TAGSET_KEYS]),
            Self::Position => is_among(key, &[POSITION_KEYS]),
            Self::Paradigm => is_among(key, OF_PARADIGM),
            Self::Part => is_among(key, OF_PART),
            Self::Alternation => is_among(key, &[ALTERNATION_KEYS]),
            Self::Positions => is_free_name && has_keys && !is_among(key, &[POSITION_KEYS]),
            Self::Paradigms | Self::Examples => {
                is_free_name && (has_keys || value.trim() == "\"-\"")
            }
            Self::Suffixes => is_free_name && is_cell && !value.contains('{'),
            Self::Parts | Self::Alternations | Self::Sounds => is_free_name,
            Self::List => false,
            Self::Other => !is_among(key, &[SECTIONS]) || is_among(key, OF_PARADIGM),
        }
    }

    /// The kind of block that a key opens here.
    pub(super) fn under(self, key: &str) -> Self {
        match (self, key) {
            (Self::File, "tagset") => Self::Tagset,
            (Self::File, "paradigms") | (Self::Paradigm, "options") => Self::Paradigms,
            (Self::File, "endings") | (Self::Paradigm, "parts" | "derives") => Self::Parts,
            (Self::File, "alternations") => Self::Alternations,
            (Self::File, "sounds") => Self::Sounds,
            (Self::Tagset, "positions") => Self::Positions,
            (Self::Paradigm | Self::Part, "suffixes") => Self::Suffixes,
            (Self::Paradigm, "examples") => Self::Examples,
            (Self::Positions, _) => Self::Position,
            (Self::Paradigms, _) => Self::Paradigm,
            (Self::Parts, _) => Self::Part,
            (Self::Alternations, _) => Self::Alternation,
            (Self::Alternation | Self::Suffixes | Self::Sounds, _) => Self::List,
            _ => Self::Other,
        }
    }
}
