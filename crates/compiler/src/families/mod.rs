//! Which word is made from which, and which are two spellings of one.
//!
//! `rules` reads `families.tsv`, `lemmas` looks words up in images, and the [`Linker`] holds the one
//! against the other. That search is slow, so `stored` keeps its answers for the listed words in the
//! image. Derived, guessed and users' words are linked when they are asked for.

mod lemmas;
mod links;
mod rules;
pub(crate) mod stored;

pub use lemmas::{Lemmas, Lexeme, Overridden, Source};
pub use links::{Link, Linker, Word};
pub use rules::Rules;

/// The name of the rules' file, which lies beside the paradigms.
pub const RULES_FILE: &str = "families.tsv";
