//! Analysis, generation and guessing over a compiled image.

mod ahead;
mod analyzer;
mod batch;
mod builder;
mod cfg;
mod chart;
mod generate;
mod guess;
mod loose;
mod names;
mod open_stems;
mod reading;
mod scan;
pub(crate) mod sieve;
mod spelling;
#[cfg(feature = "cli")]
mod streaming;
mod swap;
pub(crate) mod table;
mod textbook;
pub(crate) mod tree;
mod worker;

pub(crate) use ahead::AHEAD;
pub use analyzer::{Analyzer, Diacritics};
pub use batch::Batch;
pub use builder::AnalyzerBuilder;
pub use generate::GenerateError;
pub use reading::{Origin, Reading, ReadingRef};
pub use table::Table;
pub use tree::Tree;
pub use worker::Worker;
