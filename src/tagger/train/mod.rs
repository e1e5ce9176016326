//! Learns a model from labelled sentences.
//!
//! `labels` finds the readings that a word's labels allow, and `corpus` keeps them with the words'
//! features. A `course` then runs the learners: `first`, `second` and `doubt`. They change a `table`
//! of weights, or the network's `layers`, so that the `allowed` paths become likelier.

mod allowed;
mod corpus;
mod course;
mod doubt;
mod findings;
mod first;
mod labels;
mod layers;
mod random;
mod second;
mod table;

use std::fmt;

use super::model::Model;
use super::scheme::Scheme;
use super::templates::Templates;
use super::{Tagger, TaggerError};
use crate::Analyzer;
use corpus::{Corpus, Verdicts};
use course::{Course, Learnt};

pub use findings::Findings;
pub use labels::LabelledWord;
#[cfg(feature = "page")]
pub(crate) use labels::{has_lemma, tags_agree};

/// Gathers labelled sentences, and learns a [`Tagger`] from them.
///
/// The same data, sentences, epochs and seed give the same model on every machine.
///
/// ```
/// use tvar::tagger::{LabelledWord, Trainer};
///
/// let mut trainer = Trainer::new(&tvar::Analyzer::czech())?;
/// trainer.add([
///     [LabelledWord::new("k"), LabelledWord::new("matce").features("Case=Dat")],
///     [LabelledWord::new("o"), LabelledWord::new("matce").xpos("NNFS6-----A----")],
/// ]);
/// let model_file = trainer.train(|_done, _total| {})?.to_bytes();
/// # Ok::<(), tvar::tagger::TaggerError>(())
/// ```
pub struct Trainer {
    analyzer: Analyzer,
    scheme: Scheme,
    corpus: Corpus,
    findings: Findings,
    epochs: usize,
    seed: u64,
    /// Of the known words, and of the guessed ones.
    tallies: [Tally; 2],
}

/// Counts the words that have letters and a label.
#[derive(Clone, Copy, Default)]
struct Tally {
    labelled: usize,
    /// Those with no reading that fits.
    unmatched: usize,
}

impl Tally {
    /// One more word that fits is assumed, so that a kind with no words is not distrusted.
    fn coverage(self) -> f32 {
        1.0 - self.unmatched as f32 / (self.labelled + 1) as f32
    }
}

impl Trainer {
    /// How many times the sentences are gone through, unless [`with_epochs`](Self::with_epochs) is used.
    pub const DEFAULT_EPOCHS: u8 = 8;

    /// A trainer for the analyzer's language, with the seed 0.
    ///
    /// # Errors
    /// If its `tagger.tsv` or `universal.tsv` has mistakes.
    pub fn new(analyzer: &Analyzer) -> Result<Self, TaggerError> {
        analyzer.universal()?;
        Ok(Self {
            analyzer: analyzer.clone(),
            scheme: super::scheme_of(analyzer)?,
            corpus: Corpus::new(analyzer),
            findings: Findings::default(),
            epochs: Self::DEFAULT_EPOCHS.into(),
            seed: 0,
            tallies: Default::default(),
        })
    }

    /// Sets how many times the sentences are gone through; at least once.
    #[must_use]
    pub fn with_epochs(self, epochs: u8) -> Self {
        Self {
            epochs: epochs.max(1).into(),
            ..self
        }
    }

    /// Sets the seed of all random choices.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Adds sentences. Many at a time are quicker than one by one.
    pub fn add<'a>(&mut self, sentences: impl IntoIterator<Item = impl AsRef<[LabelledWord<'a>]>>) {
        let mut verdicts = Verdicts::default();
        for sentence in sentences {
            self.corpus
                .add(sentence.as_ref(), &mut verdicts, |word, verdict| {
                    if !word.form.contains(char::is_alphabetic) {
                        return;
                    }
                    self.findings.note(word, &verdict);
                    if verdict.has_label() {
                        let tally = &mut self.tallies[usize::from(verdict.is_guess)];
                        tally.labelled += 1;
                        tally.unmatched += usize::from(!verdict.is_covered);
                    }
                });
        }
    }

    /// The faults of the labels that were added since the last call.
    pub fn take_findings(&mut self) -> Findings {
        std::mem::take(&mut self.findings)
    }

    /// How many of the words so far have letters and a label.
    pub fn labelled_words(&self) -> usize {
        self.tallies.iter().map(|tally| tally.labelled).sum()
    }

    /// How many of those have no reading that fits all their labels. The nearest readings stand in.
    pub fn unmatched_words(&self) -> usize {
        self.tallies.iter().map(|tally| tally.unmatched).sum()
    }

    /// Learns the model. `progress` is told the steps done, and their total.
    ///
    /// # Errors
    /// If no word has a reading that fits its labels.
    pub fn train(mut self, mut progress: impl FnMut(usize, usize)) -> Result<Tagger, TaggerError> {
        if self.unmatched_words() == self.labelled_words() {
            return Err(TaggerError::NothingToLearn);
        }
        let vocabulary = self.corpus.vocabulary(self.scheme, Templates::newest());
        let course = Course::new(&self.corpus.sentences, &vocabulary, self.epochs, self.seed);
        let total = course.length();
        let mut done = 0;
        let coverage = self.tallies.map(Tally::coverage);
        let Learnt {
            first,
            second,
            doubt,
        } = course.run(coverage, &mut || {
            done += 1;
            progress(done, total);
        });
        debug_assert_eq!(done, total);
        let model = Model {
            design: vocabulary.design,
            version: super::file::VERSION,
            first,
            second,
            doubt,
            coverage,
        };
        Ok(Tagger::new(&self.analyzer, model))
    }
}

impl fmt::Debug for Trainer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Trainer")
            .field("labelled_words", &self.labelled_words())
            .finish_non_exhaustive()
    }
}
