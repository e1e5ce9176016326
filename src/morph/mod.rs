//! Analysis, guessing and generation over a compiled image.
//!
//! An [`Analyzer`] holds the data and the settings. A [`Worker`] adds the buffers, and joins the
//! three parts that do the work. Each part uses only those above it:
//!
//! - [`parser`] is the tuned chart parser, which finds the readings of the grammar's words;
//! - [`guesser`] adds edges to its chart for the words that the grammar lacks;
//! - [`generator`] parses a lemma, and swaps the suffix in its tree.
//!
//! They give [`Reading`]s, [`Tree`]s and [`Table`]s. Beside them, [`plain`] writes the same image
//! out as a grammar over letters, with which the textbook strategies check the tuned parser.

mod analyzer;
mod batch;
mod builder;
mod formed;
mod generator;
mod guesser;
mod names;
mod packed;
mod parser;
mod plain;
mod reading;
mod recall;
mod settings;
mod small_names;
pub(crate) mod table;
pub(crate) mod tree;
mod worker;

pub use analyzer::Analyzer;
pub use batch::Batch;
pub(crate) use batch::Place;
pub use builder::AnalyzerBuilder;
pub(crate) use formed::FormedWords;
pub use generator::GenerateError;
pub use reading::{Origin, Reading, ReadingRef};
pub use settings::Diacritics;
pub use table::Table;
pub use tree::{Tree, TreeNode};
pub use worker::Worker;
