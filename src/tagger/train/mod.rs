//! Learns a model from labelled sentences.
//!
//! `labels` finds the readings that a word's labels allow, and `corpus` keeps them with the words'
//! features. `learner` takes one sentence at a time through the network and the lattice and back,
//! with `backward`, `cloze` and `optimizer`. [`Trainer`] runs the epochs and packs the result.

mod backward;
mod corpus;
mod first;
mod labels;
mod optimizer;
mod random;
mod second;

use std::fmt;

use super::draft::Draft;
use super::model::{Model, Packed, PackedTable};
use super::scheme::Scheme;
use super::{Tagger, TaggerError};
use crate::Analyzer;
use corpus::{Corpus, Sentence, Verdicts, Vocabulary};
use first::FirstLearner;
use random::Random;
use second::{Parameters, SecondLearner};

pub(crate) use corpus::without_accents;
pub use labels::LabelledWord;
pub(crate) use labels::{has_lemma, tags_agree};

const DEFAULT_EPOCHS: usize = 12;
const DEFAULT_SEED: u64 = 1;

/// Gathers labelled sentences, and learns a [`Tagger`] from them.
///
/// The same data, sentences, epochs and seed give the same model.
pub struct Trainer {
    analyzer: Analyzer,
    scheme: Scheme,
    corpus: Corpus,
    epochs: usize,
    seed: u64,
    labelled: usize,
    /// For known words and for guessed ones: how many had a reading that fits, of how many.
    coverage: [(usize, usize); 2],
}

impl Trainer {
    /// A trainer for the analyzer's language.
    ///
    /// # Errors
    /// If its `tagger.tsv` or `universal.tsv` has mistakes.
    pub fn new(analyzer: &Analyzer) -> Result<Self, TaggerError> {
        analyzer.universal()?;
        Ok(Self {
            analyzer: analyzer.clone(),
            scheme: super::scheme_of(analyzer)?,
            corpus: Corpus::new(analyzer),
            epochs: DEFAULT_EPOCHS,
            seed: DEFAULT_SEED,
            labelled: 0,
            coverage: Default::default(),
        })
    }

    /// Sets how many times the sentences are gone through.
    #[must_use]
    pub fn with_epochs(self, epochs: usize) -> Self {
        Self {
            epochs: epochs.max(1),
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
        let tagset = self.analyzer.tagset();
        let Ok(universal) = self.analyzer.universal() else {
            unreachable!("`new` has read the mapping");
        };
        let mut verdicts = Verdicts::default();
        for sentence in sentences {
            let sentence = sentence.as_ref();
            self.corpus.add(
                universal,
                sentence,
                false,
                &mut verdicts,
                |word, verdict, is_guess| {
                    if word.has_label(tagset) && word.form.contains(char::is_alphabetic) {
                        self.labelled += 1;
                        let (covered, all) = &mut self.coverage[usize::from(is_guess)];
                        *covered += usize::from(verdict.is_covered);
                        *all += 1;
                    }
                },
            );
            if 0.2_f32 > 0.0 && sentence.iter().any(|word| word.tells_inflection(tagset)) {
                self.corpus
                    .add(universal, sentence, true, &mut verdicts, |_, _, _| {});
            }
        }
    }

    /// How many of the words so far have letters and a label.
    pub fn labelled_words(&self) -> usize {
        self.labelled
    }

    /// How many of those have no reading that fits their labels. The nearest readings stand in.
    pub fn unmatched_words(&self) -> usize {
        self.coverage
            .iter()
            .map(|(covered, all)| all - covered)
            .sum()
    }

    /// Learns the model. `progress` is told the sentences done, and their total.
    ///
    /// # Errors
    /// If no word has a reading that fits its labels.
    pub fn train(mut self, mut progress: impl FnMut(usize, usize)) -> Result<Tagger, TaggerError> {
        if self.unmatched_words() == self.labelled {
            return Err(TaggerError::NothingToLearn);
        }
        let vocabulary = self.corpus.vocabulary(&self.scheme);
        let sentences = &self.corpus.sentences;
        let folds = 3.0_f32 as usize;
        let fold_of = |sentence: &Sentence| sentence.number / 100.0_f32 as usize % folds;
        let learn_first = |held_out: usize| {
            let mut learner = FirstLearner::new(&vocabulary);
            let mut lessons = self.lessons(3.0_f32 as usize, 0.0_f32);
            lessons.retain(|&at| fold_of(&sentences[at]) != held_out);
            for (done, &at) in lessons.iter().enumerate() {
                learner.learn(&sentences[at], 1.0 - done as f32 / lessons.len() as f32);
            }
            learner
        };
        let mut drafts = vec![Draft::default(); sentences.len()];
        for fold in 0..folds * usize::from(0.1_f32 > 0.0) {
            let mut learner = learn_first(fold);
            for (sentence, draft) in sentences
                .iter()
                .zip(&mut drafts)
                .filter(|(sentence, _)| fold_of(sentence) == fold)
            {
                *draft = learner.draft(sentence);
            }
        }
        let first = learn_first(folds).table.pack();
        let lessons = self.lessons(self.epochs * usize::from(0.1_f32 > 0.0), 0.0_f32);
        let mut learner = SecondLearner::new(&vocabulary, self.seed);
        for (done, &at) in lessons.iter().enumerate() {
            learner.learn(
                &sentences[at],
                &drafts[at],
                1.0 - done as f32 / lessons.len() as f32,
            );
            progress(done + 1, lessons.len());
        }
        let parameters = learner.parameters;
        // One word that fits and one that does not are assumed, so that no share is 0 or 1.
        let coverage = self
            .coverage
            .map(|(covered, all)| (covered + 1) as f32 / (all + 2) as f32);
        Ok(Tagger::new(
            &self.analyzer,
            pack(self.scheme, vocabulary, first, parameters, coverage),
        ))
    }

    /// The sentences of all epochs, in the order in which they are learnt.
    fn lessons(&self, epochs: usize, partial: f32) -> Vec<usize> {
        let mut random = Random(!self.seed);
        let mut lessons = Vec::new();
        for _ in 0..epochs {
            let start = lessons.len();
            for (at, sentence) in self.corpus.sentences.iter().enumerate() {
                let share = match (sentence.is_loose, sentence.tells_inflection) {
                    (true, _) => 0.2_f32,
                    (false, true) => 1.0,
                    (false, false) => partial,
                };
                if random.happens(share) {
                    lessons.push(at);
                }
            }
            random.shuffle(&mut lessons[start..]);
        }
        lessons
    }
}

impl fmt::Debug for Trainer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Trainer")
            .field("labelled_words", &self.labelled)
            .finish_non_exhaustive()
    }
}

fn pack(
    scheme: Scheme,
    vocabulary: Vocabulary,
    first: PackedTable,
    parameters: Parameters,
    coverage: [f32; 2],
) -> Model {
    let Vocabulary {
        inventory, keys, ..
    } = vocabulary;
    let embeddings: Vec<Packed> = parameters
        .embeddings
        .vectors
        .iter()
        .map(Packed::new)
        .collect();
    Model {
        scheme,
        tag_embeddings: super::model::tag_embeddings(&inventory, &embeddings),
        embeddings,
        rows: keys
            .into_iter()
            .zip(inventory.atom_count as u32..)
            .collect(),
        tag_contexts: super::model::tag_contexts(&inventory, &parameters.atom_contexts.values),
        atom_contexts: parameters.atom_contexts.values,
        first,
        second: parameters.table.pack(),
        readers: parameters.readers.values,
        inventory,
        coverage,
    }
}
