//! The choice of a word's reading, and how far it can be trusted.
//!
//! The revision's chances know nothing of readings that the analyzer lacks, and on new text they are
//! too high. So the odds against a choice are corrected by the `doubt` templates, whose weights are
//! learnt from the mistakes on sentences that were kept out of training.

use super::draft::{Draft, Node};
use super::inventory::{Inventory, View};
use super::lattice::{Marginals, potential};
use super::model::Design;
use super::templates::{Keys, Weighed, named_values};
use super::weights::Weights;
use super::word::Word;

named_values! {
    /// The facts about a choice.
    struct DoubtFacts of u32 {
        /// The odds against it, in powers of two, and of four.
        odds,
        coarse_odds,
        /// The reading's chance in the draft, in quarters.
        draft_grade,
        /// Whether the draft left no other reading.
        is_alone,
        /// Of the reading that came second.
        rival_kind,
        rival_case,
        form,
        frequency,
        standing,
        shape,
        previous_shape,
        next_shape,
        is_loose,
    }
}

/// How often the right reading was on offer in training: for known words, and for guessed ones.
pub(super) type Coverage = [f32; 2];

/// The two likeliest readings of a word. They are the same if it has only one.
pub(super) struct Outcome<'d> {
    pub(super) chosen: &'d Node,
    rival: &'d Node,
    /// The chosen one's part in the square roots of all chances, which are nearer the truth.
    share: f32,
}

impl<'d> Outcome<'d> {
    #[inline(always)]
    pub(super) fn of(draft: &'d Draft, marginals: &Marginals, word: usize) -> Self {
        let column = draft.lattice.columns[word].clone();
        let twin = |node: usize| draft.nodes[node].candidate.twin;
        let [mut best, mut second] = [(column.start, 0.0); 2];
        let mut total = 0.0;
        for node in column.clone() {
            // Readings that differ only in register count as one, at the first of them.
            let twins = column.clone().filter(|&other| twin(other) == twin(node));
            if twins.clone().next() != Some(node) {
                continue;
            }
            let chance: f32 = twins.map(|twin| marginals.of_node(twin)).sum();
            let tempered = chance.sqrt();
            total += tempered;
            if tempered > best.1 {
                second = std::mem::replace(&mut best, (node, tempered));
            } else if tempered > second.1 {
                second = (node, tempered);
            }
        }
        Self {
            chosen: &draft.nodes[best.0],
            rival: &draft.nodes[second.0],
            share: if best.1 > 0.0 { best.1 / total } else { 0.0 },
        }
    }

    /// The confidence before any correction.
    #[inline(always)]
    pub(super) fn estimate(&self, coverage: Coverage) -> f32 {
        self.share * coverage[usize::from(self.chosen.candidate.standing.is_guess())]
    }

    /// The keys of the weights that correct it, for the word at a place in its sentence.
    #[inline(always)]
    pub(super) fn keys<'k>(
        &self,
        design: &Design,
        words: &[&Word],
        at: usize,
        keys: &'k mut Keys,
    ) -> &'k [u32] {
        let facts = self.facts(&design.inventory, words, at);
        let chosen = &self.chosen.candidate;
        let stage = &design.templates.doubt;
        keys.set_context(stage, facts.values(), &[], &[]);
        keys.of(
            stage,
            &Weighed::of(chosen, design.inventory.get(chosen.tag)),
        )
    }

    #[inline(always)]
    fn facts(&self, inventory: &Inventory, words: &[&Word], at: usize) -> DoubtFacts {
        const LOWEST_ODDS: f32 = 1.0 / 256.0;
        let odds = ((1.0 - self.share) / self.share / LOWEST_ODDS) as u32;
        let odds = odds.checked_ilog2().map_or(0, |power| power + 1);
        let rival = inventory.get(self.rival.candidate.tag);
        let shape = |at: usize| words.get(at).map_or(0, |word| word.cues.shape);
        DoubtFacts {
            odds,
            coarse_odds: odds / 2,
            draft_grade: (self.chosen.chance * 4.0) as u32,
            is_alone: (self.share == 1.0).into(),
            rival_kind: rival.view(View::Kind),
            rival_case: rival.view(View::Case),
            form: words[at].cues.form,
            frequency: words[at].cues.frequency.into(),
            standing: self.chosen.candidate.standing.bits(),
            shape: shape(at),
            previous_shape: shape(at.wrapping_sub(1)),
            next_shape: shape(at + 1),
            is_loose: words[at].is_loose.into(),
        }
    }
}

/// An estimate whose odds are multiplied as the weights with these keys say.
#[inline(always)]
pub(super) fn corrected(estimate: f32, weights: &impl Weights, keys: &[u32]) -> f32 {
    let right = estimate * potential(weights.weigh(keys));
    right / (right + (1.0 - estimate))
}
