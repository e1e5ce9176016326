//! The lexicon as its users see it: entries, the links between them, and their tables.

mod entries;
mod families;
mod grid;
mod layout;
pub(crate) mod school;

pub use entries::Entry;
pub use families::{Base, Families, Family};
pub use layout::{Form, Layout, Row, Section, View};
