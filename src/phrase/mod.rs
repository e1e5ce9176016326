//! Weighted grammars over tagged words: the engine of [`crate::chunk`] and [`crate::inflect`].
//!
//! 1. `notation` reads the files, in FreeLing's format with tvar's additions.
//! 2. `build` makes a [`Grammar`] of them: flat `rules` over numbered `symbols`, and `terminals`
//!    that test a word's tag and put `conditions` on its form and lemma.
//! 3. `matcher` finds the terminals of each word. `chart` finds all constituents of a row of words,
//!    and chooses their derivations by `score`.
//!
//! The two users differ in one choice, the [`Expansion`] of variables, and in what they read off
//! the chart.

mod build;
mod chart;
mod conditions;
mod endings;
mod grammar;
mod matcher;
mod notation;
mod pool;
mod rules;
mod score;
mod shape;
mod symbols;
mod terminals;

pub(crate) use chart::{Aim, Cell, Chart, Constituent, Derivation, Forest, Limits, Source};
pub(crate) use conditions::{Reading, TaggedWord, feature_values};
pub(crate) use endings::Endings;
pub(crate) use grammar::{Expansion, Grammar, SymbolKind};
pub(crate) use matcher::Match;
pub(crate) use notation::{File, VariableSet};
pub(crate) use pool::Pool;
pub(crate) use rules::RuleId;
pub(crate) use score::Preference;
pub(crate) use shape::Shape;
pub(crate) use symbols::{MOST_SLOTS, SLOT, Sets, Slots, Symbol, first_of_each};
