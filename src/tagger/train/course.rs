//! The order of training: which sentences each stage goes through, and the stages in turn.
//!
//! The first pass makes few mistakes on sentences that it has learnt, so the second could not learn
//! from those. Each fold of the corpus is therefore drafted by a first pass that has not seen it.

use super::corpus::{Sentence, Vocabulary};
use super::first::FirstLearner;
use super::random::Random;
use super::second::SecondLearner;
use super::valency::ValencyLearner;
use crate::tagger::draft::Draft;
use crate::tagger::weights::Packed;

const FOLDS: usize = 3;
/// Neighbours share their words, so a fold takes this many sentences in a row.
const LONGEST_RUN: usize = 100;
const VALENCY_EPOCHS: usize = 2;
/// How often a sentence is learnt without its accents, for each time with them.
const LOOSE_SHARE: f32 = 0.25;
/// An epoch takes as many sentences with no inflection in their labels as with it, or this many.
const FEWEST_PARTIAL: usize = 2000;

/// A smaller corpus is gone through several times in an epoch.
const SHORTEST_EPOCH: usize = 30;
/// The folds of a smaller corpus are too unlike the whole, so it gets no second pass.
const FEWEST_FOR_SECOND_PASS: usize = 200;

/// The sentences that one stage learns, by their places in the corpus.
type Lessons = Vec<usize>;

pub(super) struct Course<'c> {
    sentences: &'c [Sentence],
    vocabulary: &'c Vocabulary,
    random: Random,
    /// For both passes.
    lessons: Lessons,
    valency_lessons: Lessons,
    /// How many sentences in a row are in one fold.
    run: usize,
    has_second_pass: bool,
}

impl<'c> Course<'c> {
    pub(super) fn new(
        sentences: &'c [Sentence],
        vocabulary: &'c Vocabulary,
        epochs: usize,
        seed: u64,
    ) -> Self {
        let mut random = Random(seed);
        let strict = || sentences.iter().filter(|sentence| !sentence.is_loose);
        let full = strict()
            .filter(|sentence| sentence.tells_inflection)
            .count();
        let count = strict().count();
        let partial = count - full;
        let rounds = epochs * SHORTEST_EPOCH.div_ceil(count.max(1));
        let partial_share = (full.max(FEWEST_PARTIAL) as f32 / partial as f32).min(1.0);
        let share = |sentence: &Sentence| {
            let by_labels = if sentence.tells_inflection {
                1.0
            } else {
                partial_share
            };
            if sentence.is_loose {
                by_labels * LOOSE_SHARE
            } else {
                by_labels
            }
        };
        let if_strict = |sentence: &Sentence| f32::from(u8::from(!sentence.is_loose));
        Self {
            sentences,
            vocabulary,
            lessons: draw_lessons(sentences, rounds, &mut random, share),
            valency_lessons: draw_lessons(sentences, VALENCY_EPOCHS, &mut random, if_strict),
            run: (count / (10 * FOLDS)).clamp(1, LONGEST_RUN),
            has_second_pass: count >= FEWEST_FOR_SECOND_PASS,
            random,
        }
    }

    /// How many times [`run`](Self::run) will call `tick`.
    pub(super) fn length(&self) -> usize {
        if !self.has_second_pass {
            return self.lessons.len();
        }
        // Each lesson is in all folds but one, in the final first pass, and in the second.
        self.lessons.len() * (FOLDS + 1) + self.sentences.len() + self.valency_lessons.len()
    }

    /// Gives the weights of the first pass and of the second.
    pub(super) fn run(mut self, tick: &mut dyn FnMut()) -> (Packed, Packed) {
        let first = self.learn_first(None, tick).table.pack();
        if !self.has_second_pass {
            return (first, Packed::from_weights(|_| 0.0));
        }
        let mut drafts = vec![Draft::default(); self.sentences.len()];
        for fold in 0..FOLDS {
            let mut learner = self.learn_first(Some(fold), tick);
            for (sentence, draft) in self.sentences.iter().zip(&mut drafts) {
                if self.fold_of(sentence) == fold {
                    *draft = learner.draft(sentence);
                    tick();
                }
            }
        }

        let mut valency = ValencyLearner::new(self.vocabulary);
        for (at, pace) in paced(&self.valency_lessons) {
            valency.learn(&self.sentences[at], &drafts[at], pace);
            tick();
        }
        let mut second = SecondLearner::new(self.vocabulary, valency.finish());
        for (at, pace) in paced(&self.lessons) {
            second.learn(&self.sentences[at], &drafts[at], pace, &mut self.random);
            tick();
        }
        (first, second.table.pack())
    }

    fn fold_of(&self, sentence: &Sentence) -> usize {
        sentence.number / self.run % FOLDS
    }

    fn learn_first(&mut self, held_out: Option<usize>, tick: &mut dyn FnMut()) -> FirstLearner<'c> {
        let mut learner = FirstLearner::new(self.vocabulary);
        for (at, pace) in paced(&self.lessons) {
            let sentence = &self.sentences[at];
            if Some(self.fold_of(sentence)) != held_out {
                learner.learn(sentence, pace, &mut self.random);
                tick();
            }
        }
        learner
    }
}

/// Each epoch takes each sentence by its `share`, in a new order.
fn draw_lessons(
    sentences: &[Sentence],
    epochs: usize,
    random: &mut Random,
    share: impl Fn(&Sentence) -> f32,
) -> Lessons {
    let mut lessons = Vec::new();
    for _ in 0..epochs {
        let start = lessons.len();
        lessons.extend((0..sentences.len()).filter(|&at| random.happens(share(&sentences[at]))));
        random.shuffle(&mut lessons[start..]);
    }
    lessons
}

/// Each lesson with its pace, which falls from 1 to 0 so that the weights settle.
fn paced(lessons: &[usize]) -> impl Iterator<Item = (usize, f32)> {
    let pace = |done: usize| 1.0 - done as f32 / lessons.len() as f32;
    lessons
        .iter()
        .enumerate()
        .map(move |(done, &at)| (at, pace(done)))
}
