//! The writers.
//!
//! Output about a token has two parts. `token` writes what depends on the token alone, which can
//! be cached. `lines`, `json`, `csv`, `conllu` and `records` frame it with what depends on its place. They get the
//! first part from a `TokenSource`, which either parses the token or has its readings already.

mod analyzed;
mod chunks;
mod column;
mod conllu;
mod csv;
mod forms;
pub(crate) mod json;
mod lines;
mod phrases;
mod pieces;
mod places;
mod records;
mod sources;
mod style;
mod token;
mod ud_cells;
mod writer;

pub use chunks::{ChunkOutput, ChunkWriter};
pub use forms::{FormOutput, FormWriter};
pub use json::reading_to_json;
pub use phrases::{PhraseOutput, PhraseWriter, inflection_to_json};
#[cfg(feature = "cli")]
pub(crate) use style::Explain;
pub use style::Output;
pub use writer::Writer;
