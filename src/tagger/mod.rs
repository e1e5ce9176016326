//! Chooses one reading for each word, in context.
//!
//! A [`Tagger`] holds a model: the built-in one, one from a file, or one that a [`Trainer`] has
//! learnt. Its [`Decoder`] turns each word's readings into a [`Profile`], and a sentence of profiles
//! into a [`Choice`] for each word.
//!
//! To tag text, give the tagger to a [`Pipeline`](crate::pipeline::Pipeline::tagging), which does that.
//!
//! The model is a conditional random field over the analyzer's readings, in two passes. The first
//! looks at near words. The second corrects it by the sentence's noun groups and clauses, with
//! the help of a small neural network.
//!
//! ```
//! # #[cfg(feature = "model")] {
//! use tvar::{Analyzer, tagger::Tagger};
//!
//! let tagger = Tagger::built_in(&Analyzer::czech())?;
//! let mut worker = tagger.analyzer().worker();
//! let mut decoder = tagger.decoder();
//! let words = ["k", "matce"].map(|word| decoder.profile(word, worker.analyze(word)));
//! let choice = decoder.decode(words.len(), |at| &words[at])[1];
//! assert_eq!(worker.analyze("matce").nth(choice.index()).unwrap().tag(), "NNFS3-----A----");
//! assert!(choice.confidence() > 0.9);
//! # }
//! # Ok::<(), tvar::tagger::TaggerError>(())
//! ```

// `scheme` reads what the language's data says, `inventory` takes tags apart by it, and `word`
// describes a word. The first pass is `draft`, which knows a word's `surroundings`. The second is
// `revision`, which knows its `relations` to the `partners` that a `sketch` of the syntax shows.
// `templates` lists the features that are made of those, some of them for a `network`. Both passes
// run over a `lattice`. The `decoder` runs them, heeds the writer's `typing`, and gives each choice
// its `confidence`. `model` holds the `weights`, and `file` stores them.
mod confidence;
mod decoder;
mod draft;
mod error;
mod file;
mod hash;
mod inventory;
mod lattice;
mod model;
mod network;
mod partners;
mod place;
mod relations;
mod revision;
mod scheme;
mod sketch;
mod surroundings;
mod templates;
mod train;
mod typing;
mod weights;
mod word;

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use crate::{Analyzer, Diacritics, Diagnostics};
use model::Model;
use scheme::Scheme;

pub use decoder::{Choice, Decoder, Profile};
pub use error::TaggerError;
pub use train::{Findings, LabelledWord, Trainer};
#[cfg(feature = "page")]
pub(crate) use train::{has_lemma, tags_agree};

/// Each language that has a model built in, with the model.
const BUILT_IN: &[(&str, &[u8])] = &[
    #[cfg(feature = "model")]
    ("cs", include_bytes!("../../models/cs/tagger.model")),
    #[cfg(feature = "slovak")]
    ("sk", include_bytes!("../../models/sk/tagger.model")),
];

/// An analyzer with a model that chooses among its readings.
///
/// It is immutable, cheap to clone, and can be shared between threads.
#[derive(Clone)]
pub struct Tagger {
    analyzer: Analyzer,
    model: Arc<Model>,
}

impl Tagger {
    fn new(analyzer: &Analyzer, model: Model) -> Self {
        Self {
            analyzer: analyzer.clone().with_small_names(model.knows_typing()),
            model: Arc::new(model),
        }
    }

    /// Opens the built-in model of the analyzer's language. It serves edited data too.
    ///
    /// # Errors
    /// If there is none, or the analyzer has another tagset.
    pub fn built_in(analyzer: &Analyzer) -> Result<Self, TaggerError> {
        let language = analyzer.language();
        let Some((_, bytes)) = BUILT_IN.iter().find(|(known, _)| *known == language) else {
            return Err(TaggerError::NoModel {
                language: language.to_owned(),
            });
        };
        Ok(Self::new(
            analyzer,
            file::read(analyzer, "the built-in model", bytes)?,
        ))
    }

    /// Opens a model that `tvar train` wrote.
    ///
    /// # Errors
    /// If it cannot be read, is damaged, or is for another tagset.
    pub fn open(analyzer: &Analyzer, path: impl AsRef<Path>) -> Result<Self, TaggerError> {
        let name = path.as_ref().display().to_string();
        let mut bytes = Vec::new();
        let read_all = |file: File| {
            // The start tells a file that is no model, such as an endless device, before all is read.
            (&file).take(16).read_to_end(&mut bytes)?;
            let rest = if file::may_be_model(&bytes) {
                file::LARGEST_MODEL
            } else {
                0
            };
            file.take(rest).read_to_end(&mut bytes)
        };
        match File::open(path).and_then(read_all) {
            Ok(_) => Ok(Self::new(analyzer, file::read(analyzer, &name, &bytes)?)),
            Err(error) => Err(TaggerError::Unreadable { file: name, error }),
        }
    }

    /// Opens a model from the contents of its file.
    ///
    /// # Errors
    /// If it is damaged, or is for another tagset.
    pub fn from_bytes(analyzer: &Analyzer, bytes: &[u8]) -> Result<Self, TaggerError> {
        Ok(Self::new(
            analyzer,
            file::read(analyzer, "the given bytes", bytes)?,
        ))
    }

    /// Whether a file that starts with these bytes is a model, sound or not.
    #[cfg(feature = "cli")]
    pub(crate) fn is_model(start: &[u8]) -> bool {
        file::may_be_model(start)
    }

    /// The contents of the model's file.
    pub fn to_bytes(&self) -> Vec<u8> {
        file::write(&self.model, &self.analyzer)
    }

    /// The analyzer whose readings it chooses among. It also offers likely names that are typed small.
    pub fn analyzer(&self) -> &Analyzer {
        &self.analyzer
    }

    /// Switches the guessing of unknown words on or off, as on the [`Analyzer`].
    #[must_use]
    pub fn with_guesser(self, guesses: bool) -> Self {
        Self {
            analyzer: self.analyzer.with_guesser(guesses),
            ..self
        }
    }

    /// Sets how exactly accents and capitals must be typed, as on the [`Analyzer`].
    #[must_use]
    pub fn with_diacritics(self, diacritics: Diacritics) -> Self {
        Self {
            analyzer: self.analyzer.with_diacritics(diacritics),
            ..self
        }
    }

    /// A decoder that reuses its buffers from sentence to sentence.
    pub fn decoder(&self) -> Decoder {
        let is_loose = self.analyzer.diacritics() == Diacritics::Loose;
        Decoder::new(Arc::clone(&self.model), is_loose)
    }
}

impl fmt::Debug for Tagger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Tagger").field(&self.analyzer).finish()
    }
}

/// The mistakes in the language's `tagger.tsv`.
#[cfg(feature = "page")]
pub(crate) fn check(analyzer: &Analyzer) -> Option<Diagnostics> {
    scheme_of(analyzer).err()
}

/// What the language's `tagger.tsv` says, if it has one.
fn scheme_of(analyzer: &Analyzer) -> Result<Scheme, Diagnostics> {
    match analyzer.resource("paradigms", "tagger.tsv") {
        Some(file) => Scheme::parse(analyzer.tagset(), &file.name, &file.text),
        None => Ok(Scheme::plain(analyzer.tagset())),
    }
}
