//! The readers. Each starts from a [`Source`], and all cut their input with one `Cutter`.

mod conllu;
mod cutter;
mod lines;
mod portions;
pub(crate) mod request;
mod sentences;
mod source;
pub(crate) mod table;
mod treebank;
mod vertical;

pub(crate) use conllu::{Column, Columns};
pub(crate) use cutter::Layout;
pub use lines::{Line, Lines};
pub(crate) use portions::{Portion, Portions};
pub use sentences::Sentences;
pub use source::{Encoding, Input, Source, UnknownEncoding};
pub use table::TableColumn;
pub use treebank::{Row, Treebank, TreebankSentence};
