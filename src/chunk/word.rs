//! The chunker's input: words with their readings, in any tagset.

use compact_str::CompactString;

use crate::phrase::{Reading, TaggedWord};
use crate::{Features, Origin, ReadingRef, Tag, Tagset};

/// What a reading costs for each likelier lemma before it.
const COST_PER_RANK: u32 = 2;

/// A token with the lemmas and tags that it may have.
///
/// ```
/// let word = tvar::chunk::Word::new("saw").with("see", "VBD").with("saw", "NN");
/// assert_eq!(word.analyses()[1].tag(), "NN");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    form: CompactString,
    pub(super) analyses: Vec<Analysis>,
}

/// One lemma and tag of a [`Word`].
///
/// ```
/// let word = tvar::chunk::Word::new("mice").with("mouse", "NNS");
/// assert_eq!(word.analyses()[0].lemma(), "mouse");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Analysis {
    lemma: CompactString,
    tag: CompactString,
    origin: Option<Origin>,
    features: Features,
    cost: u32,
}

impl Word {
    /// A word with no analysis yet.
    pub fn new(form: impl Into<String>) -> Self {
        Self {
            form: form.into().into(),
            analyses: Vec::new(),
        }
    }

    /// Adds an analysis. The likeliest should come first.
    #[must_use]
    pub fn with(self, lemma: impl Into<String>, tag: impl Into<String>) -> Self {
        let cost = self.analyses.len() as u32;
        self.with_cost(&lemma.into(), &tag.into(), cost)
    }

    pub(super) fn with_cost(mut self, lemma: &str, tag: &str, cost: u32) -> Self {
        self.analyses.push(Analysis {
            lemma: lemma.into(),
            tag: tag.into(),
            origin: None,
            features: Features::default(),
            cost,
        });
        self
    }

    /// The forms of one word share a rank, since only the context can tell them apart.
    pub(super) fn ranked<'r>(form: &str, readings: impl Iterator<Item = ReadingRef<'r>>) -> Self {
        let mut analyses: Vec<Analysis> = Vec::with_capacity(readings.size_hint().0);
        let mut next_cost = 0;
        for reading in readings {
            let tag = reading.tag();
            let is_same_word = |other: &&Analysis| {
                other.tag.as_bytes().first() == tag.as_bytes().first()
                    && other.lemma == reading.lemma()
            };
            let cost = analyses
                .iter()
                .rfind(is_same_word)
                .map_or(next_cost, |same| same.cost);
            next_cost = next_cost.max(cost + COST_PER_RANK);
            analyses.push(Analysis {
                lemma: reading.lemma().into(),
                tag: tag.as_str().into(),
                origin: Some(reading.origin()),
                features: reading.features(),
                cost,
            });
        }
        Self {
            form: form.into(),
            analyses,
        }
    }

    pub(super) fn with_unknown_tag(self, tagset: &Tagset) -> Self {
        let lemma = self.form.clone();
        self.with_cost(&lemma, tagset.unknown().as_str(), 0)
    }

    /// The token as it was written.
    pub fn form(&self) -> &str {
        &self.form
    }

    /// Its analyses, the likeliest first.
    pub fn analyses(&self) -> &[Analysis] {
        &self.analyses
    }
}

impl TaggedWord for Word {
    fn form(&self) -> &str {
        &self.form
    }

    fn readings(&self) -> impl Iterator<Item = Reading<'_>> {
        self.analyses.iter().map(|analysis| Reading {
            lemma: &analysis.lemma,
            tag: analysis.tag.as_bytes(),
            features: analysis.features,
            is_guess: analysis.origin == Some(Origin::Guess),
            cost: analysis.cost,
        })
    }
}

impl Analysis {
    /// The dictionary form.
    pub fn lemma(&self) -> &str {
        &self.lemma
    }

    /// The tag.
    pub fn tag(&self) -> &str {
        &self.tag
    }

    /// Where the analyzer got it from; `None` if it was given, or stands for an unknown word.
    pub fn origin(&self) -> Option<Origin> {
        self.origin
    }

    /// The analyzer's reading that it was made from, but for the score.
    pub(crate) fn reading<'a>(&'a self, form: &'a str) -> Option<ReadingRef<'a>> {
        let origin = self.origin?;
        let tag = Tag::from_bytes(self.tag.as_bytes());
        let mut reading = ReadingRef::new(form, &self.lemma, tag, origin);
        reading.features.0 = self.features;
        Some(reading)
    }
}
