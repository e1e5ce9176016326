//! `tvar_analyzer`: the data, the settings, and the tools that are made when a call needs them.

use std::ffi::{CString, c_char};
use std::ptr;
use std::sync::{Mutex, OnceLock, PoisonError};

use tvar::inflect::Inflector;
use tvar::pipeline::Pipeline;
use tvar::tagger::Tagger;
use tvar::tagsets::Conversion;
use tvar::{Diacritics, Families, Worker};

use crate::boundary::{self, c_string};
use crate::error::Error;
use crate::options::Options;
use crate::pool::Pool;

/// Analyzes, generates, tags and inflects one language. Make one, and keep it.
pub struct Analyzer {
    pub(crate) inner: tvar::Analyzer,
    language: CString,
    usual_tagset: Conversion,
    named_tagsets: Mutex<Vec<Conversion>>,
    tagger: OnceLock<Result<Tagger, Error>>,
    inflector: OnceLock<Result<Inflector, Error>>,
    workers: Pool<Worker>,
    pub(crate) families: Pool<Families>,
    pub(crate) plain_pipelines: Pool<Pipeline>,
    pub(crate) tagging_pipelines: Pool<Pipeline>,
}

/// The header promises that threads may share each handle.
const _: () = {
    const fn is_shared<Handle: Send + Sync>() {}
    is_shared::<(Analyzer, crate::keys::Keys, crate::result::Items, Error)>();
};

impl Analyzer {
    fn open(options: &Options<'_>) -> Result<Self, Error> {
        options.allow(&[
            "language",
            "data",
            "lexicon",
            "lexicon_text",
            "guess",
            "diacritics",
            "tagset",
            "model",
        ])?;
        let guesses = options.flag("guess")?.unwrap_or(true);
        let spellings = [("strict", Diacritics::Strict), ("loose", Diacritics::Loose)];
        let diacritics = options.choice("diacritics", &spellings)?;
        let inner = load(options)?
            .with_guesser(guesses)
            .with_diacritics(diacritics.unwrap_or(Diacritics::Strict));
        let tagger = match options.get("model") {
            Some(path) => Ok(Tagger::open(&inner, path).map_err(Error::in_data)?).into(),
            None => OnceLock::new(),
        };
        Ok(Self {
            language: c_string(inner.language()),
            usual_tagset: match options.get("tagset") {
                Some(name) => Conversion::of(&inner, name)?,
                None => Conversion::own(&inner),
            },
            named_tagsets: Mutex::default(),
            tagger,
            inflector: OnceLock::new(),
            workers: Pool::new(),
            families: Pool::new(),
            plain_pipelines: Pool::new(),
            tagging_pipelines: Pool::new(),
            inner,
        })
    }

    /// The tagset that a call names, or else the analyzer's.
    pub(crate) fn tagset(&self, options: &Options<'_>) -> Result<Conversion, Error> {
        let Some(name) = options.get("tagset") else {
            return Ok(self.usual_tagset.clone());
        };
        let named = self.named_tagsets.lock();
        let mut named = named.unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = named.iter().find(|known| known.name() == name) {
            return Ok(known.clone());
        }
        let opened = Conversion::of(&self.inner, name)?;
        named.push(opened.clone());
        Ok(opened)
    }

    pub(crate) fn tagger(&self) -> Result<&Tagger, Error> {
        let built_in = || Tagger::built_in(&self.inner).map_err(Error::in_data);
        let tagger = self.tagger.get_or_init(built_in);
        tagger.as_ref().map_err(Error::clone)
    }

    pub(crate) fn inflector(&self) -> Result<&Inflector, Error> {
        let inflector = (self.inflector).get_or_init(|| Ok(Inflector::of(&self.inner)?));
        inflector.as_ref().map_err(Error::clone)
    }

    pub(crate) fn with_worker<Answer>(
        &self,
        work: impl FnOnce(&mut Worker) -> Result<Answer, Error>,
    ) -> Result<Answer, Error> {
        self.workers.with(|| Ok(self.inner.worker()), work)
    }
}

fn load(options: &Options<'_>) -> Result<tvar::Analyzer, Error> {
    let mut builder = tvar::Analyzer::builder();
    if let Some(code) = options.get("language") {
        builder = builder.language(code);
    }
    if let Some(path) = options.get("data") {
        builder = builder.data(path);
    }
    for path in options.all("lexicon") {
        builder = builder.lexicon(path);
    }
    for lines in options.all("lexicon_text") {
        builder = builder.lexicon_text("<lexicon_text>", lines);
    }
    Ok(builder.build()?)
}

/// Makes an analyzer. With no options it has the built-in Czech data.
///
///   language=CODE      "cs" by default, or the only language of the data
///   data=PATH          a folder of sources or a compiled image, in place of the built-in data
///   lexicon=PATH       a file of words that are laid over the data; may be repeated
///   lexicon_text=TEXT  the lines of such a file; may be repeated
///   guess=false        gives unknown words no readings, in place of those by analogy
///   diacritics=loose   also finds words typed without accents; "strict" by default
///   tagset=NAME        "pdt" by default, "pdt-c" or "brno", for the calls that name none
///   model=PATH         a tagger's model from `tvar train`, in place of the built-in one
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tvar_analyzer_new(
    options: *const *const c_char,
    error: *mut *mut Error,
) -> Option<Box<Analyzer>> {
    // SAFETY: The caller keeps the rules of tvar.h.
    unsafe { boundary::guard(error, || Analyzer::open(&boundary::options(options)?)) }
}

/// The code of the analyzer's language; NULL for NULL.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_analyzer_language(analyzer: Option<&Analyzer>) -> *const c_char {
    analyzer.map_or(ptr::null(), |analyzer| analyzer.language.as_ptr())
}

/// Frees an analyzer. The results and keys that were made with it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_analyzer_free(analyzer: Option<Box<Analyzer>>) {
    drop(analyzer);
}
