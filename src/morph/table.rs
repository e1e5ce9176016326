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
    /// The word that followed the lemma in the request: the *se* of *umýt se*.
    pub(crate) particle: Option<String>,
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

    /// Whether the two are one word that the data has twice, as when a line of the lexicon lists
    /// what a paradigm also derives. Each may then have forms that the other lacks.
    pub(super) fn is_same_word(&self, other: &Self) -> bool {
        let is_alike = (&self.lemma, self.tag, &self.paradigm)
            == (&other.lemma, other.tag, &other.paradigm)
            && (self.features.is_empty() || other.features.is_empty());
        let contradicts = |theirs: &Reading| {
            !self.holds(theirs) && self.forms().any(|ours| ours.tag() == theirs.tag())
        };
        other.forms().all(|theirs| self.holds(theirs))
            || (self.tag == other.tag && self.forms().all(|ours| other.holds(ours)))
            || (is_alike && !other.forms().any(contradicts))
    }

    /// Takes in the features and the forms of another table of the same word.
    pub(super) fn absorb(&mut self, mut other: Self) {
        if other.cells.len() > self.cells.len() {
            std::mem::swap(self, &mut other);
            // A listed word stays one, though its derived twin has more forms.
            self.origin = other.origin;
        }
        self.features = self.features.union(other.features);
        other.cells.retain(|cell| !self.holds(&cell.reading));
        self.cells.extend(other.cells);
    }

    fn holds(&self, form: &Reading) -> bool {
        self.forms()
            .any(|ours| ours.tag() == form.tag() && ours.form() == form.form())
    }
}
