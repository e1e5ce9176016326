//! The lexicon as its users see it: entries, the links between them, and their tables.

mod entries;
mod families;
pub(crate) mod grid;

pub use entries::Entry;
pub use families::{Base, Families, Family};
