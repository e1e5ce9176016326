//! The readers. Each starts from a [`Source`], and hands out portions of tokens.
//!
//! `portions` cuts plain text, vertical files and CoNLL-U where they lie. In `markup` and
//! `records` the text lies among other things, so it is first gathered in an `Excerpt`, which
//! remembers where each piece came from. `supply` picks among the three for each file of a
//! [`Corpus`].

mod accents;
mod conllu;
mod corpus;
mod cutter;
mod excerpt;
pub(crate) mod files;
mod lines;
#[cfg(feature = "files")]
mod markup;
mod portions;
pub(crate) mod records;
pub(crate) mod request;
mod sentences;
mod source;
mod supply;
pub(crate) mod table;
mod treebank;
mod vertical;
mod window;

pub(crate) use conllu::{Column, Columns};
pub use corpus::Corpus;
pub(crate) use cutter::Layout;
pub use lines::{Line, Lines};
pub(crate) use portions::{Portion, Portions, Provenance, Supply};
pub use sentences::Sentences;
pub use source::{Encoding, Input, Source, UnknownEncoding};
pub(crate) use supply::{CorpusPortions, Needs};
pub use table::TableColumn;
pub use treebank::{Row, Treebank, TreebankSentence};
