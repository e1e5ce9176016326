//! Which word is made from which, and which are two spellings of one.
//!
//! `rules` reads `families.tsv`, `lemmas` looks words up in images, and the [`Linker`] holds the one
//! against the other. That search is slow, so `stored` keeps its answers for the listed words in the
//! image. Derived, guessed and users' words are linked when they are asked for.

mod lemmas;
mod links;
mod rules;
pub(crate) mod stored;

use compact_str::CompactString;

pub use lemmas::{Lemmas, Lexeme, Overridden, Source};
pub use links::{Link, Linker, Word};
pub use rules::Rules;

/// The name of the rules' file, which lies beside the paradigms.
pub const RULES_FILE: &str = "families.tsv";

/// The search spells many words that it drops at once, so a short one takes no allocation.
#[inline]
fn joined<const PIECES: usize>(pieces: [&str; PIECES]) -> CompactString {
    let mut word = CompactString::default();
    pieces.into_iter().for_each(|piece| word.push_str(piece));
    word
}

/// How many first bytes two texts share.
#[inline]
fn shared_start(one: &[u8], other: &[u8]) -> usize {
    let pairs = one.iter().zip(other);
    pairs.take_while(|(a, b)| a == b).count()
}
