//! Running text and Universal Dependencies: tokens, sentences, UPOS and features.

mod tokenizer;

pub use crate::tagsets::universal::{Annotation, Universal, Word};
pub use tokenizer::{Token, Tokenizer, Tokens};

#[cfg(feature = "cli")]
pub(crate) use tokenizer::Splitter;
