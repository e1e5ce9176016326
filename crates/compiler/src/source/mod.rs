//! Readers of the files that describe a language. Each reports every mistake, with its place.
//!
//! Each module uses only those listed before it:
//!
//! - [`problem`], `version`, [`keys`], [`probe`]: places and mistakes, and the notation's terms.
//! - `slips`: the usual slips in YAML, found in a file's bare text.
//! - [`files`], [`yaml`], [`rows`]: a language's files, as trees and as rows.
//! - `reader`: takes a tree apart. The next modules each teach it one part of the notation.
//! - [`features`], [`tagset`], [`alternation`], [`paradigm`], [`formation`]: those parts.
//! - [`language`], [`lexicon`]: all the paradigm files together, and the words.

pub mod alternation;
pub mod features;
pub mod files;
pub mod formation;
pub mod keys;
pub mod language;
pub mod lexicon;
pub mod paradigm;
pub mod probe;
pub mod problem;
mod reader;
pub mod rows;
mod slips;
pub mod tagset;
mod version;
pub mod yaml;

pub use version::NOTATION_VERSION;
