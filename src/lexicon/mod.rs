//! The lexicon as its users see it: entries, the links between them, and their tables.

pub(crate) mod grid;
