//! Why there is no tagger.

use std::{error, fmt, io};

use crate::Diagnostics;

/// Why a model could not be opened or trained.
#[derive(Debug)]
#[non_exhaustive]
pub enum TaggerError {
    /// No model for the language is built in.
    #[non_exhaustive]
    NoModel {
        /// The language's code.
        language: String,
    },
    /// The model's file cannot be read.
    #[non_exhaustive]
    Unreadable {
        /// The file's name.
        file: String,
        /// What the system said.
        error: io::Error,
    },
    /// The file is something else than a model.
    #[non_exhaustive]
    NotAModel {
        /// The file's name.
        file: String,
    },
    /// The model is cut short, or its contents have changed.
    #[non_exhaustive]
    Damaged {
        /// The file's name.
        file: String,
        /// What is wrong with it.
        cause: String,
    },
    /// The model was written by a later release.
    #[non_exhaustive]
    Newer {
        /// The file's name.
        file: String,
        /// Its format version.
        version: u32,
    },
    /// The model was trained for another language or tagset.
    #[non_exhaustive]
    OtherTagset {
        /// The file's name.
        file: String,
        /// How they differ.
        cause: String,
    },
    /// The language's `tagger.tsv` or `universal.tsv` has mistakes.
    Data(Diagnostics),
    /// No word of the sentences has a label that fits one of its readings.
    NothingToLearn,
}

impl fmt::Display for TaggerError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoModel { language } => write!(
                f,
                "no tagger model for `{language}` is built in; learn one with `tvar train FILE.conllu -o MODEL`, and name it with `--model MODEL`"
            ),
            Self::Unreadable { file, error } => write!(f, "{file}: cannot read the model: {error}"),
            Self::NotAModel { file } => write!(f, "{file}: it is not a tagger model; `tvar train` makes one"),
            Self::Damaged { file, cause } => write!(
                f,
                "{file}: the model is damaged: {cause}; copy it again, or make a new one with `tvar train`"
            ),
            Self::Newer { file, version } => write!(
                f,
                "{file}: the model has format version {version}, which is newer than this tvar; upgrade tvar"
            ),
            Self::OtherTagset { file, cause } => write!(
                f,
                "{file}: the model is for another tagset: {cause}; make one for this data with `tvar train`"
            ),
            Self::Data(mistakes) => mistakes.fmt(f),
            Self::NothingToLearn => f.write_str(
                "nothing to learn from: no word has a lemma, UPOS, XPOS or features that fit one of its readings",
            ),
        }
    }
}

impl error::Error for TaggerError {}

impl From<Diagnostics> for TaggerError {
    fn from(mistakes: Diagnostics) -> Self {
        Self::Data(mistakes)
    }
}
