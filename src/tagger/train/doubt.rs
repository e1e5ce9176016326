//! Learns the [confidence](crate::tagger::confidence) from choices on sentences that are new to the model.

use super::corpus::{Sentence, Vocabulary};
use super::course::paced;
use super::random::Random;
use super::table::Table;
use crate::tagger::confidence::{Coverage, Decided, corrected};
use crate::tagger::draft::Draft;
use crate::tagger::revision::{Reviser, SecondPass};
use crate::tagger::templates::Keys;
use crate::tagger::weights::{Packed, Weights};

const SLOTS: usize = 1 << 15;
const EPOCHS: usize = 3;
const RATE: f32 = 0.12;
/// Users act on a high confidence, and their text is further from the corpus than the exam is. So
/// a mistake at full confidence counts for this many more, and one at even odds for hardly any.
const CAUTION: f32 = 4.0;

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
    let design = &vocabulary.design;
    let mut pass = SecondPass::default();
    let mut keys = Keys::default();
    let mut answers = Vec::new();
    for (sentence, draft) in exam {
        let words = vocabulary.words_of(sentence);
        pass.run(design, reviser, &words, draft);
        for (at, token) in sentence.tokens.iter().enumerate() {
            if token.is_fully_labelled && words[at].has_readings {
                let word = Decided::new(&words, draft, &pass, at);
                let (outcome, chosen) = (&word.outcome, word.describe(design, &mut keys));
                answers.push(Answer {
                    keys: keys.of(&design.templates.doubt, &chosen).collect(),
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
        let keys = answer.keys.iter().copied();
        let confidence = corrected(answer.estimate, table.weigh(keys.clone()));
        let gradient = if answer.is_right {
            1.0 - confidence
        } else {
            let square = confidence * confidence;
            -confidence * (1.0 + CAUTION * square * square * square)
        };
        table.step(keys, gradient, RATE * pace);
    }
    table.pack(1.0)
}
