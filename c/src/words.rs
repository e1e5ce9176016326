//! The calls that take one word. They ignore the spaces around it.

use std::ffi::c_char;

use tvar::{Families, ReadingRef, Tag};

use crate::analyzer::Analyzer;
use crate::boundary;
use crate::error::Error;
use crate::options::Options;
use crate::result::{Item, Items};

/// Every reading of one word, the likeliest first; none if it is unknown and not guessed.
///
/// Fields: text (the form as the grammar spells it), lemma, tag, origin, upos, features, score.
/// Options: tagset.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_analyze(
    analyzer: Option<&Analyzer>,
    word: *const c_char,
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Items>> {
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe { boundary::call(analyzer, ("the word", word), options, error, analyze) }
}

fn analyze(analyzer: &Analyzer, word: &str, options: &Options<'_>) -> Result<Items, Error> {
    options.allow(&["tagset"])?;
    let tagset = analyzer.tagset(options)?;
    analyzer.with_worker(|worker| {
        let readings = tagset.convert(worker.analyze(word.trim())).into_iter();
        let items = readings.map(|(reading, tag)| item(analyzer, reading, tag.as_str()));
        Ok(items.collect())
    })
}

/// One item: the likeliest lemma of one word, out of context. A word with no reading stays as it is.
///
/// Fields: text, origin. It has no options yet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_lemmatize(
    analyzer: Option<&Analyzer>,
    word: *const c_char,
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Items>> {
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe { boundary::call(analyzer, ("the word", word), options, error, lemmatize) }
}

fn lemmatize(analyzer: &Analyzer, word: &str, options: &Options<'_>) -> Result<Items, Error> {
    of_likeliest(analyzer, word, options, |lemma, _| Ok(lemma.to_owned()))
}

/// As tvar_lemmatize, but one key for the words that a searcher takes for the same thing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_stem(
    analyzer: Option<&Analyzer>,
    word: *const c_char,
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Items>> {
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe { boundary::call(analyzer, ("the word", word), options, error, stem) }
}

fn stem(analyzer: &Analyzer, word: &str, options: &Options<'_>) -> Result<Items, Error> {
    in_family(analyzer, word, options, Families::stem)
}

/// As tvar_lemmatize, but the lemma at the top of the word's family.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_root(
    analyzer: Option<&Analyzer>,
    word: *const c_char,
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Items>> {
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe { boundary::call(analyzer, ("the word", word), options, error, root) }
}

fn root(analyzer: &Analyzer, word: &str, options: &Options<'_>) -> Result<Items, Error> {
    in_family(analyzer, word, options, Families::root)
}

/// The forms of a lemma that have the tags asked for, the standard ones first. `tags` is a tag, a
/// pattern such as "NN?S3", or UD features such as "Case=Dat|Number=Sing"; "" asks for all.
///
/// Fields and options: those of tvar_analyze.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_generate(
    analyzer: Option<&Analyzer>,
    lemma: *const c_char,
    tags: *const c_char,
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Items>> {
    let work = |analyzer: &Analyzer, lemma: &str, options: &Options<'_>| {
        // SAFETY: The caller keeps the rules of tvar.h.
        let tags = unsafe { boundary::string("the tag", tags) }?;
        generate(analyzer, lemma, tags, options)
    };
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe { boundary::call(analyzer, ("the lemma", lemma), options, error, work) }
}

fn generate(
    analyzer: &Analyzer,
    lemma: &str,
    tags: &str,
    options: &Options<'_>,
) -> Result<Items, Error> {
    options.allow(&["tagset"])?;
    let tagset = analyzer.tagset(options)?;
    let request = tagset.request(tags.trim());
    let request = request.map_err(tvar::GenerateError::from)?;
    analyzer.with_worker(|worker| {
        let forms = tagset.generate_with(worker, lemma.trim(), &request)?;
        let items = (forms.iter()).map(|(form, tag)| item(analyzer, form.into(), tag.as_str()));
        Ok(items.collect())
    })
}

fn item(analyzer: &Analyzer, reading: ReadingRef<'_>, tag: &str) -> Item {
    Item::new(reading.form()).with_reading(&analyzer.inner, Some(reading), tag)
}

/// One item, whose text is made from the lemma and the tag of the word's likeliest reading.
fn of_likeliest(
    analyzer: &Analyzer,
    word: &str,
    options: &Options<'_>,
    make: impl FnOnce(&str, Tag) -> Result<String, Error>,
) -> Result<Items, Error> {
    options.allow(&[])?;
    let word = word.trim();
    analyzer.with_worker(|worker| {
        let first = worker.analyze(word).next();
        let text = match first {
            Some(reading) => make(reading.lemma(), reading.tag())?,
            None => word.to_owned(),
        };
        Ok(Items::from_iter([Item::new(text).with_origin(first)]))
    })
}

fn in_family(
    analyzer: &Analyzer,
    word: &str,
    options: &Options<'_>,
    relative: fn(&mut Families, &str, Tag) -> String,
) -> Result<Items, Error> {
    of_likeliest(analyzer, word, options, |lemma, tag| {
        let make = || Ok(analyzer.inner.families()?);
        (analyzer.families).with(make, |families| Ok(relative(families, lemma, tag)))
    })
}
