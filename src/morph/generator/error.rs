//! Why generation fails.

use std::fmt;

use crate::tag::{Tag, TagError};

/// Why a request for a form has no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GenerateError {
    /// The tag is malformed.
    Tag(TagError),
    /// No word has this lemma, and none was guessed.
    #[non_exhaustive]
    UnknownLemma {
        /// The lemma asked for.
        lemma: String,
        /// The likeliest lemma of which it is a form, if it is one.
        form_of: Option<String>,
    },
    /// The word is known, but lacks the cell.
    #[non_exhaustive]
    MissingCell {
        /// The lemma asked for.
        lemma: String,
        /// The tags asked for.
        tags: String,
        /// The tag of the lemma itself, for each word that has it.
        lemma_tags: Vec<Tag>,
        /// Another of the language's [tagsets](crate::tagsets) in which the word has such a form.
        other_tagset: Option<String>,
    },
}

impl fmt::Display for GenerateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Tag(error) => error.fmt(f),
            Self::UnknownLemma { lemma, form_of } => {
                write!(f, "unknown lemma `{lemma:.200}`")?;
                form_of
                    .iter()
                    .try_for_each(|known| write!(f, "; it is a form of `{known}`"))
            }
            Self::MissingCell {
                lemma,
                tags,
                lemma_tags,
                other_tagset,
            } => {
                let known: Vec<&str> = lemma_tags.iter().map(Tag::as_str).collect();
                write!(
                    f,
                    "`{lemma}` has no form `{tags}`; the lemma itself is {}",
                    known.join(" or ")
                )?;
                match other_tagset {
                    Some(other) => write!(
                        f,
                        "; the tag belongs to the tagset `{other}` (--tagset {other})"
                    ),
                    None => Ok(()),
                }
            }
        }
    }
}

impl std::error::Error for GenerateError {}

impl From<TagError> for GenerateError {
    fn from(error: TagError) -> Self {
        Self::Tag(error)
    }
}
