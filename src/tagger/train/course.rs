//! The order of training: which sentences each stage goes through, and the stages in turn.
//!
//! The first pass makes few mistakes on sentences that it has learnt, so the second could not learn
//! from those. Each fold of the corpus is therefore drafted by a first pass that has not seen it, and
//! the model's own is the average of those. For the same reason, the second pass is kept from some
//! sentences until the confidence has been learnt from its mistakes on them.

use super::corpus::{Sentence, Vocabulary};
use super::doubt;
use super::first::FirstLearner;
use super::random::Random;
use super::second::SecondLearner;
use super::table::Table;
use crate::tagger::confidence::Coverage;
use crate::tagger::draft::{BEAM, Draft, FirstPass};
use crate::tagger::revision::Reviser;
use crate::tagger::weights::{Packed, WithEdges};

const FOLDS: usize = 3;
/// Neighbours share their words, so a fold takes this many sentences in a row.
const LONGEST_RUN: usize = 100;
/// One in so many runs is in the exam, which is taken after this share of the lessons.
const RUNS_PER_EXAM: usize = 2;
const EXAM_AFTER: f32 = 0.7;
/// How often a sentence is learnt as a careless writer would type it, for each time as it stands.
const CARELESS_SHARE: f32 = 0.8;
/// How often a sentence whose labels tell no inflection is learnt, for each time of a labelled one.
const LEAST_SHARE: f32 = 0.4;
/// A sentence counts as labelled if its labels tell the inflection of this share of its words.
const WELL_LABELLED: f32 = 0.25;

/// A smaller corpus is gone through several times in an epoch.
const SHORTEST_EPOCH: usize = 30;
/// The folds of a smaller corpus are too unlike the whole, so it gets no second pass.
const FEWEST_FOR_SECOND_PASS: usize = 200;
/// The size of each pass's table follows that of the corpus, within limits.
const SLOTS_PER_TOKEN: usize = 8;
const FEWEST_SLOTS: usize = 1 << 16;
const MOST_SLOTS: usize = 1 << 20;

/// What a course teaches.
pub(super) struct Learnt {
    pub(super) first: WithEdges,
    pub(super) second: Reviser,
    pub(super) doubt: Option<Packed>,
}

pub(super) struct Course<'c> {
    sentences: &'c [Sentence],
    vocabulary: &'c Vocabulary,
    random: Random,
    /// The sentences that both passes learn, by their places in the corpus.
    lessons: Vec<usize>,
    /// How many sentences in a row are in one fold.
    run: usize,
    has_second_pass: bool,
    slots: usize,
}

impl<'c> Course<'c> {
    pub(super) fn new(
        sentences: &'c [Sentence],
        vocabulary: &'c Vocabulary,
        epochs: usize,
        seed: u64,
    ) -> Self {
        let mut random = Random(seed);
        let originals = sentences.iter().filter(|sentence| !sentence.is_careless);
        let count = originals.clone().count();
        let tokens: usize = originals.map(|sentence| sentence.tokens.len()).sum();
        let rounds = epochs * SHORTEST_EPOCH.div_ceil(count.max(1));
        Self {
            sentences,
            vocabulary,
            lessons: draw_lessons(sentences, rounds, &mut random),
            run: (count / (10 * FOLDS)).clamp(1, LONGEST_RUN),
            has_second_pass: count >= FEWEST_FOR_SECOND_PASS,
            slots: (tokens * SLOTS_PER_TOKEN)
                .clamp(FEWEST_SLOTS, MOST_SLOTS)
                .next_power_of_two(),
            random,
        }
    }

    /// How many times [`run`](Self::run) will call `tick`.
    pub(super) fn length(&self) -> usize {
        if !self.has_second_pass {
            return self.lessons.len();
        }
        // Each lesson is in all folds but one, and in the second pass.
        self.lessons.len() * FOLDS
    }

    pub(super) fn run(mut self, coverage: Coverage, tick: &mut dyn FnMut()) -> Learnt {
        if !self.has_second_pass {
            return Learnt {
                first: WithEdges::new(self.learn_first(None, tick).pack(1.0)),
                second: Reviser {
                    table: Packed::from_weights([0.0].into_iter()),
                    network: None,
                },
                doubt: None,
            };
        }
        let (first, drafts) = self.learn_folds(tick);
        let (second, doubt) = self.learn_second(&drafts, coverage, tick);
        Learnt {
            first,
            second,
            doubt,
        }
    }

    /// Gives the second pass and the weights of the confidence.
    fn learn_second(
        &mut self,
        drafts: &[Draft],
        coverage: Coverage,
        tick: &mut dyn FnMut(),
    ) -> (Reviser, Option<Packed>) {
        let mut second = SecondLearner::new(self.vocabulary, self.slots, &mut self.random);
        let lessons = std::mem::take(&mut self.lessons);
        let mut doubt = None;
        for (at, pace) in paced(&lessons) {
            if doubt.is_none() && 1.0 - pace >= EXAM_AFTER {
                let exam = self.sentences.iter().zip(drafts);
                let exam: Vec<_> = exam
                    .filter(|(sentence, _)| self.is_in_exam(sentence))
                    .collect();
                let (exam, random) = (exam.into_iter(), &mut self.random);
                doubt = Some(doubt::learn(
                    self.vocabulary,
                    &second.pack(),
                    coverage,
                    exam,
                    random,
                ));
            }
            if doubt.is_some() || !self.is_in_exam(&self.sentences[at]) {
                second.learn(&self.sentences[at], &drafts[at], pace, &mut self.random);
            }
            tick();
        }
        (second.pack(), doubt)
    }

    fn fold_of(&self, sentence: &Sentence) -> usize {
        sentence.number / self.run % FOLDS
    }

    fn is_in_exam(&self, sentence: &Sentence) -> bool {
        sentence.is_fully_labelled && (sentence.number / self.run).is_multiple_of(RUNS_PER_EXAM)
    }

    fn learn_first(&mut self, held_out: Option<usize>, tick: &mut dyn FnMut()) -> Table {
        let mut learner = FirstLearner::new(self.vocabulary, self.slots);
        for (at, pace) in paced(&self.lessons) {
            let sentence = &self.sentences[at];
            if Some(self.fold_of(sentence)) != held_out {
                learner.learn(sentence, pace, &mut self.random);
                tick();
            }
        }
        learner.table
    }

    /// Gives the model's first pass, and a draft of each sentence by one that has not seen it.
    fn learn_folds(&mut self, tick: &mut dyn FnMut()) -> (WithEdges, Vec<Draft>) {
        let mut drafts = vec![Draft::default(); self.sentences.len()];
        let mut sum = Table::zeros(self.slots);
        let mut pass = FirstPass::default();
        for fold in 0..FOLDS {
            let table = self.learn_first(Some(fold), tick);
            sum.absorb(&table);
            let weights = WithEdges::new(table.pack(1.0));
            for (sentence, draft) in self.sentences.iter().zip(&mut drafts) {
                if self.fold_of(sentence) == fold {
                    let words = self.vocabulary.words_of(sentence);
                    let own = |at, reading| self.vocabulary.score(&weights, sentence, at, reading);
                    pass.run(&self.vocabulary.design, &weights, &words, own, BEAM, |_| 0);
                    pass.prune(draft);
                }
            }
        }
        (WithEdges::new(sum.pack(1.0 / FOLDS as f32)), drafts)
    }
}

/// Each epoch takes the sentences in a new order, and leaves out some of those that teach less.
fn draw_lessons(sentences: &[Sentence], epochs: usize, random: &mut Random) -> Vec<usize> {
    let by_labels = |sentence: &Sentence| {
        LEAST_SHARE + (1.0 - LEAST_SHARE) * (sentence.inflected_share / WELL_LABELLED).min(1.0)
    };
    let most = sentences.iter().map(by_labels).fold(LEAST_SHARE, f32::max);
    let share = |sentence: &Sentence| {
        let by_typing = if sentence.is_careless {
            CARELESS_SHARE
        } else {
            1.0
        };
        by_labels(sentence) / most * by_typing
    };
    let mut lessons = Vec::new();
    for _ in 0..epochs {
        let start = lessons.len();
        lessons.extend((0..sentences.len()).filter(|&at| random.happens(share(&sentences[at]))));
        random.shuffle(&mut lessons[start..]);
    }
    lessons
}

/// Each lesson with its pace, which falls from 1 to 0 so that the weights settle.
pub(super) fn paced<Lesson: Copy>(lessons: &[Lesson]) -> impl Iterator<Item = (Lesson, f32)> {
    let pace = |done: usize| 1.0 - done as f32 / lessons.len() as f32;
    let numbered = lessons.iter().enumerate();
    numbered.map(move |(done, &lesson)| (lesson, pace(done)))
}
