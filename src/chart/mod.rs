//! Chart parsing of any context-free grammar.
//!
//! A [`Parser`] reads a [`Lattice`] of letters or words. Each [`Strategy`] is a small set of
//! inference rules over the same agenda and chart. The constituents that it finds are packed
//! into a forest, from which a [`Parse`] gives counts and trees.
//!
//! ```
//! use tvar::chart::{Lattice, Parser, Strategy};
//! use tvar::grammar::Grammar;
//!
//! let grammar: Grammar = "S → A | A b ; A → a | a b".parse()?;
//! let parser = Parser::new(&grammar).strategy(Strategy::Earley);
//! let parse = parser.parse(&Lattice::letters("ab"))?;
//! let trees: Vec<String> = parse.trees().map(|tree| tree.to_string()).collect();
//! assert_eq!(trees, ["S ( A ( a b ) )", "S ( A ( a ) b )"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod agenda;
mod engine;
mod forest;
mod item;
mod lattice;
mod limits;
mod look_ahead;
mod names;
mod normal_form;
mod parse;
mod parser;
mod render;
mod repair;
mod spans;
mod strategy;
mod trace;
mod tree;

pub use agenda::Agenda;
pub use forest::{Constituent, Count, Derivation, Trees};
pub use lattice::Lattice;
pub(crate) use limits::Budget;
pub use limits::LimitError;
pub use names::UnknownName;
pub use parse::Parse;
pub use parser::Parser;
pub use repair::Repair;
pub use strategy::Strategy;
pub use trace::{Step, Trace};
pub use tree::{Node, Tree};
