//! Running text: its tokens and sentences.

pub(crate) mod passage;
mod tokenizer;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

pub use crate::tagsets::{Annotation, Universal, Word};
pub use tokenizer::{Token, Tokenizer, Tokens};

pub(crate) use tokenizer::Splitter;

pub(crate) fn without_accents(word: &str) -> String {
    word.nfd()
        .filter(|&letter| !is_combining_mark(letter))
        .collect()
}
