//! Weights while they are learnt. They follow AdaGrad: each slows down as its gradients add up.

use super::random::Random;
use crate::tagger::inventory::PAIR_WEIGHTS;
use crate::tagger::templates::MOST_TEMPLATES;
use crate::tagger::weights::{Packed, TABLE_SIZE, Weights, slot};

/// A smaller gradient is not worth the time of an update.
pub(super) const NEGLIGIBLE: f32 = 2e-3;
/// Where a weight's sum of squares starts, which keeps its first steps short.
const DAMPING: f32 = 1.0;

pub(super) struct Table {
    /// Each weight with the sum of its gradients' squares.
    cells: Vec<[f32; 2]>,
    /// What the first key's weight counts for, what the second's, and so on.
    factors: [f32; MOST_TEMPLATES],
}

impl Table {
    pub(super) fn zeros() -> Self {
        Self {
            cells: vec![[0.0, DAMPING]; TABLE_SIZE],
            factors: [1.0; MOST_TEMPLATES],
        }
    }

    /// Leaves some features out until the next call, so that none comes to rely on another.
    /// A pair of tags has too few to spare any.
    pub(super) fn thin_out(&mut self, share: f32, random: &mut Random) {
        for factor in &mut self.factors[PAIR_WEIGHTS..] {
            *factor = if random.happens(share) {
                0.0
            } else {
                1.0 / (1.0 - share)
            };
        }
    }

    pub(super) fn use_all(&mut self) {
        self.factors.fill(1.0);
    }

    /// A gradient points towards a higher likelihood.
    #[inline]
    pub(super) fn step(&mut self, keys: &[u32], gradient: f32, rate: f32) {
        for (&key, _) in keys
            .iter()
            .zip(self.factors)
            .filter(|&(_, factor)| factor > 0.0)
        {
            let [weight, squares] = &mut self.cells[slot(key)];
            *squares += gradient * gradient;
            *weight += rate * gradient / squares.sqrt();
        }
    }

    /// Keeps a share of each weight as the start of another task.
    pub(super) fn restart(&mut self, share: f32) {
        for cell in &mut self.cells {
            *cell = [cell[0] * share, DAMPING];
        }
    }

    pub(super) fn pack(&self) -> Packed {
        Packed::from_weights(|slot| self.cells[slot][0])
    }
}

impl Weights for Table {
    #[inline(always)]
    fn weigh(&self, keys: &[u32]) -> f32 {
        debug_assert!(keys.len() <= MOST_TEMPLATES);
        let cells = &self.cells[..TABLE_SIZE];
        keys.iter()
            .zip(&self.factors)
            .map(|(&key, factor)| cells[slot(key)][0] * factor)
            .sum()
    }
}
