//! `tvar_keys`: what stands for a word in a search index.

use std::ffi::c_char;

use tvar::search;

use crate::analyzer::Analyzer;
use crate::boundary;
use crate::error::Error;
use crate::options::Options;
use crate::pool::Pool;
use crate::result::{Item, Items};

/// Gives the keys under which a search engine should index a word, and look it up.
pub struct Keys {
    /// Each thread works with a copy of it.
    original: search::Keys,
    copies: Pool<search::Keys>,
}

#[derive(Clone, Copy, PartialEq)]
enum Derivation {
    Lemma,
    Stem,
    Root,
}

impl Keys {
    fn new(analyzer: &Analyzer, options: &Options<'_>) -> Result<Self, Error> {
        options.allow(&["derivation", "stop_words"])?;
        let derivations = [
            ("lemma", Derivation::Lemma),
            ("stem", Derivation::Stem),
            ("root", Derivation::Root),
        ];
        let derivation = options.choice("derivation", &derivations)?;
        let keeps_stop_words = options.choice("stop_words", &[("keep", true), ("drop", false)])?;
        Ok(Self {
            original: search::Keys::of(&analyzer.inner)?
                .with_stems(derivation == Some(Derivation::Stem))
                .with_roots(derivation == Some(Derivation::Root))
                .with_stop_words(keeps_stop_words.unwrap_or(true)),
            copies: Pool::new(),
        })
    }

    fn of_word(&self, word: &str, options: &Options<'_>) -> Result<Items, Error> {
        options.allow(&[])?;
        let find = |keys: &mut search::Keys| Ok(keys.of_word(word.trim()));
        let found = self.copies.with(|| Ok(self.original.clone()), find)?;
        Ok(found.into_iter().map(Item::new).collect())
    }
}

/// Makes keys with an analyzer's words and settings, its `diacritics` too.
///
///   derivation=stem  "lemma" by default; "stem" in its place, or "root" beside it
///   stop_words=drop  gives stop words no key; "keep" by default
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_keys_new(
    analyzer: Option<&Analyzer>,
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Keys>> {
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe {
        boundary::guard(error, || {
            Keys::new(boundary::required(analyzer)?, &boundary::options(options)?)
        })
    }
}

/// The keys of one word in lower case, the likeliest first. A document has the word if it has any
/// of them.
///
/// Fields: text. It has no options yet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_keys_of_word(
    keys: Option<&Keys>,
    word: *const c_char,
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Items>> {
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe { boundary::call(keys, ("the word", word), options, error, Keys::of_word) }
}

/// Frees keys.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_keys_free(keys: Option<Box<Keys>>) {
    drop(keys);
}
