//! The whole paradigm of a word.

use std::ops::Range;

use super::reading::{Origin, Reading};
use crate::tag::{Features, Tag};

/// All the forms of one word.
///
/// ```
/// let tables = tvar::Analyzer::czech().tables("matka")?;
/// assert_eq!(tables[0].paradigm(), "žena");
/// assert!(tables[0].forms().any(|cell| cell.form() == "matek"));
/// # Ok::<(), tvar::GenerateError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Table {
    pub(super) lemma: String,
    pub(super) tag: Tag,
    pub(super) paradigm: String,
    pub(super) origin: Origin,
    pub(super) features: Features,
    pub(crate) cells: Vec<TableCell>,
}

#[derive(Clone, Debug)]
pub(crate) struct TableCell {
    pub(crate) reading: Reading,
    pub(crate) part: String,
    /// One bit for each prefix.
    pub(crate) prefixes: u8,
    /// The bytes of the form that all forms share; the prefixes precede and the suffix follows.
    #[allow(dead_code, reason = "only the page cuts forms into pieces")]
    pub(crate) stem: Range<usize>,
}

impl Table {
    /// The dictionary form.
    pub fn lemma(&self) -> &str {
        &self.lemma
    }

    /// The tag of the dictionary form.
    pub fn tag(&self) -> Tag {
        self.tag
    }

    /// What the lexicon tells of the word beside its tags, such as a verb's aspect.
    pub fn features(&self) -> Features {
        self.features
    }

    /// The name of the paradigm in the sources.
    pub fn paradigm(&self) -> &str {
        &self.paradigm
    }

    /// What the word rests on.
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// Every form with its tag, in the paradigm's order.
    pub fn forms(&self) -> impl ExactSizeIterator<Item = &Reading> {
        self.cells.iter().map(|cell| &cell.reading)
    }

    pub(super) fn holds_all_of(&self, other: &Self) -> bool {
        other.forms().all(|theirs| {
            self.forms()
                .any(|ours| ours.tag() == theirs.tag() && ours.form() == theirs.form())
        })
    }
}
