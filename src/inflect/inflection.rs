//! The answer to a request.

use std::fmt;

use super::{Gender, Kind};

/// An inflected phrase, with what was assumed about it and how far it can be trusted.
///
/// ```
/// use tvar::inflect::{Case, Doubt, Gender, Inflector, Request};
///
/// let inflector = Inflector::of(&tvar::Analyzer::czech())?;
/// let dative = Request::new().case(Case::Dative);
/// let eva = inflector.answer("Eva Nováková", &dative)?;
/// assert_eq!((eva.text(), eva.gender()), ("Evě Novákové", Some(Gender::Feminine)));
/// assert!(eva.is_certain());
/// assert_eq!(inflector.answer("Saša Janů", &dative)?.doubt(), Some(Doubt::Ambiguous));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Inflection {
    pub(super) best: Alternative,
    pub(super) doubt: Option<Doubt>,
    pub(super) alternatives: Vec<Alternative>,
}

/// Another text that a phrase might have become.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alternative {
    pub(super) text: String,
    pub(super) gender: Option<Gender>,
    pub(super) kind: Option<Kind>,
}

/// Why an [`Inflection`] is not certain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Doubt {
    /// Only the start of the phrase was understood, and the rest was left as it was.
    Partial,
    /// Another reading is nearly as likely, and gives another text.
    Ambiguous,
    /// The result rests on a guess that is often wrong.
    Guess,
}

impl Inflection {
    /// The new phrase.
    pub fn text(&self) -> &str {
        &self.best.text
    }

    /// The new phrase, without a copy.
    pub fn into_text(self) -> String {
        self.best.text
    }

    /// The gender that the phrase was taken to have.
    pub fn gender(&self) -> Option<Gender> {
        self.best.gender
    }

    /// What the phrase was taken to name; `None` if the grammar knows no kinds.
    pub fn kind(&self) -> Option<Kind> {
        self.best.kind
    }

    /// Whether the result can be used unread.
    pub fn is_certain(&self) -> bool {
        self.doubt.is_none()
    }

    /// Why it is not certain.
    pub fn doubt(&self) -> Option<Doubt> {
        self.doubt
    }

    /// The other texts that are about as likely, the likeliest first.
    pub fn alternatives(&self) -> &[Alternative] {
        &self.alternatives
    }
}

impl Alternative {
    /// The new phrase.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The gender that the phrase would have.
    pub fn gender(&self) -> Option<Gender> {
        self.gender
    }

    /// What the phrase would name.
    pub fn kind(&self) -> Option<Kind> {
        self.kind
    }
}

impl Doubt {
    /// `partial`, `ambiguous` or `guess`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Partial => "partial",
            Self::Ambiguous => "ambiguous",
            Self::Guess => "guess",
        }
    }
}

impl fmt::Display for Inflection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text())
    }
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Partial => "only a part of the phrase was understood",
            Self::Ambiguous => "the phrase can be read in several ways",
            Self::Guess => "the form is a guess",
        })
    }
}
