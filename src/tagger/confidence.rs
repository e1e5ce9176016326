//! The choice of a word's reading, and how far it can be trusted.
//!
//! The revision's chances know nothing of readings that the analyzer lacks, and on new text they are
//! too high. So the odds against a choice are corrected by the `doubt` templates, whose weights are
//! learnt from the mistakes on sentences that were kept out of training.

use super::draft::{Draft, Node};
use super::inventory::{Inventory, View};
use super::lattice::{Marginals, potential};
use super::model::Design;
use super::place::Place;
use super::revision::SecondPass;
use super::scheme::Role;
use super::sketch::Sketch;
use super::templates::{Keys, Weighed, named_values};
use super::word::{Candidate, Word};

named_values! {
    /// The facts about a choice.
    struct DoubtFacts of u32 {
        /// The odds against it, in powers of two.
        odds,
        /// Whether the draft left no other reading.
        is_alone,
        /// Of the reading that came second.
        rival_kind,
        rival_case,
        /// Whether some reading of the word has another lemma.
        is_homonym,
        /// Whether its group has a preposition or is a conjunct, and where its predicate stands.
        position,
        form,
        cases,
        frequency,
        standing,
        shape,
        is_loose,
    }
}

/// How often the right reading was on offer in training: for known words, and for guessed ones.
pub(super) type Coverage = [f32; 2];

/// The two likeliest readings of a word. They are the same if it has only one.
pub(super) struct Outcome {
    pub(super) chosen: Node,
    rival: Candidate,
    /// The chosen one's part in the square roots of all chances, which are nearer the truth.
    share: f32,
    /// The odds against it, in powers of two.
    odds: u32,
}

impl Outcome {
    #[inline(always)]
    fn of(draft: &Draft, marginals: &Marginals, word: usize) -> Self {
        const LOWEST_ODDS: f32 = 1.0 / 256.0;
        let column = draft.lattice.columns[word].clone();
        if let [only] = draft.nodes[column.clone()] {
            return Self {
                chosen: only,
                rival: only.candidate,
                share: 1.0,
                odds: 0,
            };
        }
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
        let share = if best.1 > 0.0 { best.1 / total } else { 0.0 };
        let odds = ((1.0 - share) / share / LOWEST_ODDS) as u32;
        Self {
            chosen: draft.nodes[best.0],
            rival: draft.nodes[second.0].candidate,
            share,
            odds: odds.checked_ilog2().map_or(0, |power| power + 1),
        }
    }

    /// The confidence before any correction.
    #[inline(always)]
    pub(super) fn estimate(&self, coverage: Coverage) -> f32 {
        self.share * coverage[usize::from(self.chosen.candidate.standing.is_guess())]
    }
}

/// A word of a sketched sentence, with its outcome.
pub(super) struct Decided<'a> {
    word: &'a Word,
    sketch: &'a Sketch,
    place: Place,
    pub(super) outcome: Outcome,
}

impl<'a> Decided<'a> {
    /// `at` counts from 0.
    #[inline(always)]
    pub(super) fn new(words: &[&'a Word], draft: &Draft, pass: &'a SecondPass, at: usize) -> Self {
        Self {
            word: words[at],
            sketch: &pass.sketch,
            place: Place::of(at),
            outcome: Outcome::of(draft, &pass.marginals, at),
        }
    }

    /// Turns the keys to the word, and gives what their templates weigh of its choice.
    #[inline(always)]
    pub(super) fn describe(&self, design: &Design, keys: &mut Keys) -> Weighed {
        let facts = self.facts(&design.inventory);
        keys.set_context(&design.templates.doubt, facts.values(), &[], &[]);
        let chosen = &self.outcome.chosen.candidate;
        Weighed::of(chosen, design.inventory.get(chosen.tag))
    }

    #[inline(always)]
    fn facts(&self, inventory: &Inventory) -> DoubtFacts {
        let (word, outcome) = (self.word, &self.outcome);
        let rival = inventory.get(outcome.rival.tag);
        DoubtFacts {
            odds: outcome.odds,
            is_alone: (outcome.share == 1.0).into(),
            rival_kind: rival.view(View::Kind),
            rival_case: rival.view(View::Case),
            is_homonym: word.cues.is_homonym.into(),
            position: self.position(self.place),
            form: word.cues.form,
            cases: word.cues.cases.into(),
            frequency: word.cues.frequency.into(),
            standing: outcome.chosen.candidate.standing.bits(),
            shape: word.cues.shape,
            is_loose: word.is_loose.into(),
        }
    }

    #[inline(always)]
    fn position(&self, here: Place) -> u32 {
        let head = &self.sketch[self.sketch[here].head];
        let has_preposition = self.sketch[head.start].role() == Role::Preposition;
        let side = self.sketch.clause_of(here).predicate().side_of(here);
        side << 2 | u32::from(has_preposition) << 1 | u32::from(head.is_conjunct)
    }
}

/// An estimate whose odds are multiplied by the potential of a score.
#[inline(always)]
pub(super) fn corrected(estimate: f32, score: f32) -> f32 {
    let right = estimate * potential(score);
    right / (right + (1.0 - estimate))
}
