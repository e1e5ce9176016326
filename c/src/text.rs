//! The calls that take running text, and give an item for each token.

use std::ffi::c_char;

use tvar::pipeline::{Pipeline, Sentence, Token};
use tvar::tagger::Tagger;

use crate::analyzer::Analyzer;
use crate::boundary;
use crate::error::Error;
use crate::options::Options;
use crate::result::{Item, Items};

/// Each token of a text, with the one reading that fits its context. It needs a tagger's model.
///
/// Fields: text, start, end, sentence, lemma, tag, origin, upos, features, score, confidence.
/// Options: tagset.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_tag(
    analyzer: Option<&Analyzer>,
    text: *const c_char,
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Items>> {
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe { boundary::call(analyzer, ("the text", text), options, error, tag) }
}

fn tag(analyzer: &Analyzer, text: &str, options: &Options<'_>) -> Result<Items, Error> {
    options.allow(&["tagset"])?;
    let tagset = analyzer.tagset(options)?;
    let tagger = Some(analyzer.tagger()?);
    of_tokens(analyzer, tagger, text, |sentence, index, token| {
        let tag = tagset.tag_in_context(index, |place| sentence.token(place)?.reading());
        Item::new(token.form()).with_reading(&analyzer.inner, token.reading(), tag.as_str())
    })
}

/// The lemma of each token of a text. The tagger chooses them, if the language has a model.
///
/// Fields: text (the lemma), start, end, sentence, origin; from the tagger also confidence.
/// Options: context=true demands the tagger, and context=false does without it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_lemmatize_text(
    analyzer: Option<&Analyzer>,
    text: *const c_char,
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Items>> {
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe { boundary::call(analyzer, ("the text", text), options, error, lemmatize_text) }
}

fn lemmatize_text(analyzer: &Analyzer, text: &str, options: &Options<'_>) -> Result<Items, Error> {
    options.allow(&["context"])?;
    let tagger = match options.flag("context")? {
        Some(true) => Some(analyzer.tagger()?),
        Some(false) => None,
        None => analyzer.tagger().ok(),
    };
    of_tokens(analyzer, tagger, text, |_, _, token| {
        let reading = token.reading();
        Item::new(reading.map_or(token.form(), |it| it.lemma())).with_origin(reading)
    })
}

/// Gives each token's item its place and its confidence.
fn of_tokens(
    analyzer: &Analyzer,
    tagger: Option<&Tagger>,
    text: &str,
    describe: impl Fn(&Sentence, usize, Token<'_>) -> Item,
) -> Result<Items, Error> {
    let work = |pipeline: &mut Pipeline| {
        let mut items = Vec::new();
        for sentence in pipeline.sentences(text) {
            items.extend(sentence.tokens().enumerate().map(|(index, token)| Item {
                span: token.span(),
                sentence: sentence.number(),
                confidence: token.confidence().unwrap_or_default(),
                ..describe(&sentence, index, token)
            }));
        }
        Ok(Items::from_iter(items))
    };
    match tagger {
        Some(tagger) => (analyzer.tagging_pipelines).with(|| Ok(Pipeline::tagging(tagger)?), work),
        None => (analyzer.plain_pipelines).with(|| Ok(Pipeline::new(&analyzer.inner)?), work),
    }
}
