//! All that the YAML files of a language define, in one namespace.
//!
//! These are the types alone. `sections` fills them, in [`Language::read`].

mod named;
mod sections;

use super::alternation::{Alternation, Sounds};
use super::formation::Formation;
use super::paradigm::{Paradigm, Table};
use super::problem::Scalar;
use crate::tag::{Tag, TagPattern, Tagset};

pub use named::Named;

pub const MOST_PREFIXES: usize = 8;

#[derive(Clone, Debug)]
pub struct Prefix {
    pub text: String,
    pub symbol: String,
    /// Positions of the tag, each with its new value.
    pub sets: Vec<(usize, u8)>,
    pub in_lemma: bool,
    pub cost: u8,
}

/// Tokens that a pattern describes, such as numbers. Each is its own lemma.
#[derive(Clone, Debug)]
pub struct TokenClass {
    pub symbol: String,
    pub pattern: String,
    /// The bytes that a match can start with.
    pub first_bytes: Vec<u8>,
    pub tags: Vec<Tag>,
    pub frequency: u8,
    pub is_guess: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Guesser {
    /// Productive prefixes.
    pub prefixes: Vec<String>,
    /// Patterns for the first part of a compound.
    pub first_parts: Vec<String>,
    /// The words that may end a compound.
    pub compounds: Option<TagPattern>,
    /// The words that may also be names when capitalized.
    pub names: Option<TagPattern>,
}

/// What takes the place of the language's `ranking` for unknown words, unless it is empty.
#[derive(Debug, Default)]
pub struct GuessRanking {
    pub common: Vec<(TagPattern, u8)>,
    pub names: Vec<(TagPattern, u8)>,
}

#[derive(Debug)]
pub struct Language {
    pub tagset: Tagset,
    pub sounds: Sounds,
    pub alternations: Named<Alternation>,
    pub prefixes: Named<Prefix>,
    pub endings: Named<Table>,
    /// As written.
    pub written: Named<Paradigm>,
    /// With all that they inherit; `None` where that fails.
    pub paradigms: Named<Option<Paradigm>>,
    pub formations: Vec<Formation>,
    /// Where the name of each of those rules is written.
    pub formation_names: Vec<Scalar>,
    pub tokens: Vec<TokenClass>,
    /// How many frequency classes rarer than the lemma its forms with these tags are.
    pub ranking: Vec<(TagPattern, u8)>,
    pub guesser: Guesser,
    pub guess_ranking: GuessRanking,
}
