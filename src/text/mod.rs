//! Running text and Universal Dependencies: tokens, sentences, UPOS and features.

pub(crate) mod passage;
mod tokenizer;

pub use crate::tagsets::universal::{Annotation, Universal, Word};
pub use tokenizer::{Token, Tokenizer, Tokens};

pub(crate) use tokenizer::Splitter;
