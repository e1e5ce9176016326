//! Chunking with grammars in FreeLing's format, and the inflection of phrases.

#[cfg(feature = "cli")]
mod command;
mod czech;
mod format;
mod freeling;
mod inflect;
mod phrase_grammars;
#[cfg(feature = "cli")]
#[path = "../text/program.rs"]
mod program;
mod selection;
mod tables;

use tvar::Analyzer;
use tvar::chunk::{Chunker, Word};

fn chunker(grammar: &str) -> Chunker {
    Chunker::from_text(grammar, &Analyzer::czech()).unwrap_or_else(|found| panic!("{found}"))
}

/// Each word is `form/lemma/TAG`, `form/TAG`, or a tag that is its own form.
fn words(sentence: &str) -> Vec<Word> {
    let word = |text: &str| {
        let parts: Vec<&str> = text.split('/').collect();
        Word::new(parts[0]).with(parts[parts.len().saturating_sub(2)], parts[parts.len() - 1])
    };
    sentence.split_whitespace().map(word).collect()
}

#[track_caller]
fn assert_tree(grammar: &str, sentence: &str, tree: &str) {
    let chunks = chunker(grammar).parse(&words(sentence)).unwrap();
    pretty_assertions::assert_eq!(chunks.to_string(), tree);
}
