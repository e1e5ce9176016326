//! Search by lemmas or stems.
//!
//! [`Keys`] gives the terms under which any engine should file a word, and look for it.
//!
//! The feature `tantivy` adds that engine's tokenizer `Words`, and the token filter `Lemmas`, which
//! puts the keys of each word at the word's position.

#[cfg(feature = "tantivy")]
mod filter;
mod keys;
#[cfg(feature = "tantivy")]
mod lemmas;
#[cfg(feature = "tantivy")]
mod query;
#[cfg(feature = "tantivy")]
mod words;

pub use keys::Keys;
#[cfg(feature = "tantivy")]
pub use {
    filter::{LemmaStream, LemmaTokenizer},
    lemmas::Lemmas,
    words::{WordStream, Words},
};
