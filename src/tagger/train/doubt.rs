//! Learns the [confidence](crate::tagger::confidence) from choices on sentences that are new to the model.

use super::corpus::{Sentence, Vocabulary};
use super::course::paced;
use super::random::Random;
use super::table::Table;
use crate::tagger::confidence::{Coverage, Outcome, corrected};
use crate::tagger::draft::Draft;
use crate::tagger::revision::{Reviser, SecondPass};
use crate::tagger::templates::Keys;
use crate::tagger::weights::Packed;

const SLOTS: usize = 1 << 16;
const EPOCHS: usize = 3;
const RATE: f32 = 0.12;
/// Users' text is further from the corpus than the exam is, so a mistake there counts for this many.
const MISTAKE_WEIGHT: f32 = 1.4;

struct Answer {
    keys: Box<[u32]>,
    estimate: f32,
    is_right: bool,
}

pub(super) fn learn<'s>(
    vocabulary: &Vocabulary,
    reviser: &Reviser,
    coverage: Coverage,
    exam: impl Iterator<Item = (&'s Sentence, &'s Draft)>,
    random: &mut Random,
) -> Packed {
    let mut pass = SecondPass::default();
    let mut keys = Keys::default();
    let mut answers = Vec::new();
    for (sentence, draft) in exam {
        let words = vocabulary.words_of(sentence);
        pass.run(&vocabulary.design, reviser, &words, draft);
        for (at, token) in sentence.tokens.iter().enumerate() {
            if token.is_fully_labelled && words[at].has_readings {
                let outcome = Outcome::of(draft, &pass.marginals, at);
                answers.push(Answer {
                    keys: outcome
                        .keys(&vocabulary.design, &words, at, &mut keys)
                        .into(),
                    estimate: outcome.estimate(coverage),
                    is_right: token.is_covered && token.allows(outcome.chosen.reading),
                });
            }
        }
    }
    let mut lessons: Vec<&Answer> = (0..EPOCHS).flat_map(|_| &answers).collect();
    random.shuffle(&mut lessons);
    let mut table = Table::zeros(SLOTS);
    for (answer, pace) in paced(&lessons) {
        let confidence = corrected(answer.estimate, &table, &answer.keys);
        let gradient = if answer.is_right {
            1.0 - confidence
        } else {
            -confidence * MISTAKE_WEIGHT
        };
        table.step(&answer.keys, gradient, RATE * pace);
    }
    table.pack(1.0)
}
