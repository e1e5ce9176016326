//! Why a phrase cannot be inflected.

use std::fmt;

use crate::Diagnostics;
use crate::chart::LimitError;

/// Why a request to [`Inflector`](super::Inflector) has no answer.
///
/// ```
/// use tvar::inflect::{InflectError, Inflector};
///
/// let inflector = Inflector::of(&tvar::Analyzer::czech())?;
/// assert!(matches!(inflector.target("8", None, None), Err(InflectError::UnknownValue { .. })));
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InflectError {
    /// The language has no such case, number or gender.
    #[non_exhaustive]
    UnknownValue {
        /// `case`, `number` or `gender`.
        category: &'static str,
        /// What was asked for.
        found: String,
        /// The values that there are, with a name for each.
        expected: String,
    },
    /// The text does not start with anything that declines.
    NoHead,
    /// A word lacks the form, as a plural-only noun lacks the singular.
    #[non_exhaustive]
    MissingForm {
        /// As it was written.
        word: String,
        /// The form in plain words.
        form: String,
    },
    /// The phrase is one that keeps its number, such as a count.
    FixedNumber,
    /// The phrase cannot be read in the gender that was asked for.
    OtherGender,
    /// The phrase is too long.
    Limit(LimitError),
    /// The phrase cannot be read as the kind that was stated.
    OtherKind,
    /// The phrase cannot be read in the case that it was said to be given in.
    OtherCase,
    /// The request contradicts itself, lacks a part, or needs data that the language lacks.
    #[non_exhaustive]
    BadRequest {
        /// In plain words.
        cause: String,
    },
    /// One token of the phrase is longer than any word.
    #[non_exhaustive]
    LongToken {
        /// The most characters that a token may have.
        limit: usize,
    },
}

impl InflectError {
    /// A file that only some requests need is missing or has mistakes.
    pub(super) fn in_data(mistakes: &Diagnostics) -> Self {
        Self::bad_request(mistakes.to_string())
    }

    pub(super) fn bad_request(cause: impl Into<String>) -> Self {
        let cause = cause.into();
        Self::BadRequest { cause }
    }
}

impl fmt::Display for InflectError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownValue {
                category,
                found,
                expected,
            } => write!(f, "unknown {category} `{found:.200}`; expected {expected}"),
            Self::NoHead => f.write_str("the phrase does not start with a noun group or a name"),
            Self::MissingForm { word, form } => write!(f, "`{word:.200}` has no form: {form}"),
            Self::FixedNumber => f.write_str("the phrase cannot change its number"),
            Self::OtherGender => f.write_str("the phrase cannot have that gender"),
            Self::OtherKind => f.write_str("the phrase cannot be of that kind"),
            Self::OtherCase => f.write_str("the phrase is not in the case that was stated"),
            Self::BadRequest { cause } => f.write_str(cause),
            Self::Limit(limit) => limit.fmt(f),
            Self::LongToken { limit } => write!(f, "a token has over {limit} characters"),
        }
    }
}

impl std::error::Error for InflectError {}

impl From<LimitError> for InflectError {
    fn from(limit: LimitError) -> Self {
        Self::Limit(limit)
    }
}
