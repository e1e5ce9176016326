//! Lists the lexicon.

use crate::compile::entries::{Lexicon, Word};
use crate::compile::planner::Planner;
use crate::diagnostic::Diagnostics;
use crate::morph::Analyzer;
use crate::source::language::Language;
use crate::source::lexicon::fields;
use crate::tag::{Features, Tag};

/// A line of the lexicon, from [`Analyzer::entries`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    lemma: String,
    /// The paradigm and all that follows it on the line.
    inflection: String,
    tag: Tag,
    features: Features,
    frequency: u8,
}

impl Entry {
    fn new(word: &Word<'_>) -> Self {
        Self {
            lemma: word.entry.lemma.to_owned(),
            inflection: word.entry.inflection.to_owned(),
            tag: word.plan.lemma_cell().tag,
            features: word.plan.features,
            frequency: word.frequency,
        }
    }

    /// The dictionary form.
    pub fn lemma(&self) -> &str {
        &self.lemma
    }

    /// The name of its paradigm.
    pub fn paradigm(&self) -> &str {
        fields(&self.inflection).next().unwrap_or_default()
    }

    /// The fields after the paradigm, as they are written: `fleeting-e`, `P2=rukou`.
    pub fn options(&self) -> impl Iterator<Item = &str> {
        fields(&self.inflection).skip(1)
    }

    /// The tag of the dictionary form.
    pub fn tag(&self) -> Tag {
        self.tag
    }

    /// What the line and its paradigm tell beside the tag, such as a verb's aspect.
    pub fn features(&self) -> Features {
        self.features
    }

    /// How common the word is, from 0 to 15. Each class is about three times the one below.
    pub fn frequency(&self) -> u8 {
        self.frequency
    }
}

impl Analyzer {
    /// The lines of the lexicon that are in force, the user's own too, in the order of their lemmas.
    ///
    /// Words that a paradigm derives, such as *matčin*, have no line. The call reads all the
    /// sources, which takes a few tenths of a second for Czech.
    ///
    /// ```
    /// let mut entries = tvar::Analyzer::czech().entries()?;
    /// let mother = entries.find(|entry| entry.lemma() == "matka").unwrap();
    /// assert_eq!(mother.paradigm(), "žena");
    /// assert!(mother.options().any(|option| option == "fleeting-e"));
    /// # Ok::<(), tvar::Diagnostics>(())
    /// ```
    ///
    /// # Errors
    /// If the sources in an image are damaged.
    pub fn entries(&self) -> Result<impl ExactSizeIterator<Item = Entry> + use<>, Diagnostics> {
        let sources = self.sources();
        let mut problems = Vec::new();
        let mut entries = Vec::new();
        if let Some(language) = Language::read(&sources, &mut problems) {
            let lexicon = Lexicon::read(&sources, &mut Planner::new(&language), &mut problems);
            entries.extend(lexicon.words.iter().map(Entry::new));
        }
        if !problems.is_empty() {
            return Err(sources.diagnose(problems));
        }
        entries.sort_by(|a, b| a.lemma.cmp(&b.lemma));
        Ok(entries.into_iter())
    }
}
