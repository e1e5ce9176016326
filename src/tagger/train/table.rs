//! Weights while they are learnt. They follow AdaGrad: each slows down as its gradients add up.

use super::random::Random;
use crate::prefetch::prefetch;
use crate::tagger::inventory::PAIR_WEIGHTS;
use crate::tagger::templates::MOST_TEMPLATES;
use crate::tagger::weights::{Packed, Weights};

/// A smaller gradient is not worth the time of an update.
pub(super) const NEGLIGIBLE: f32 = 4e-3;
/// Where a weight's sum of squares starts, which keeps its first steps short.
pub(super) const DAMPING: f32 = 1.0;

pub(super) struct Table {
    /// Each weight with the sum of its gradients' squares.
    cells: Vec<[f32; 2]>,
    /// What the first key's weight counts for, what the second's, and so on.
    factors: [f32; MOST_TEMPLATES],
}

impl Table {
    /// `slots` must be a power of two.
    pub(super) fn zeros(slots: usize) -> Self {
        Self {
            cells: vec![[0.0, DAMPING]; slots],
            factors: [1.0; MOST_TEMPLATES],
        }
    }

    /// Leaves some features out until the next call, so that none comes to rely on another.
    /// A pair of tags has too few to spare any.
    pub(super) fn thin_out(&mut self, share: f32, random: &mut Random) {
        for factor in &mut self.factors[PAIR_WEIGHTS..] {
            *factor = f32::from(u8::from(!random.happens(share))) / (1.0 - share);
        }
    }

    /// A gradient points towards a higher likelihood.
    #[inline]
    pub(super) fn step(&mut self, keys: impl IntoIterator<Item = u32>, gradient: f32, rate: f32) {
        let last = self.cells.len() - 1;
        keys.into_iter().enumerate().for_each(|(at, key)| {
            if self.factors[at] > 0.0 {
                let [weight, squares] = &mut self.cells[key as usize & last];
                *squares += gradient * gradient;
                *weight += rate * gradient / squares.sqrt();
            }
        });
    }

    /// Adds the weights of another table of the same size.
    pub(super) fn absorb(&mut self, other: &Self) {
        for ([own, _], &[weight, _]) in self.cells.iter_mut().zip(&other.cells) {
            *own += weight;
        }
    }

    /// Each weight counts for `share` of its value.
    pub(super) fn pack(&self, share: f32) -> Packed {
        Packed::from_weights(self.cells.iter().map(|[weight, _]| weight * share))
    }
}

impl Weights for Table {
    #[inline(always)]
    fn prefetch(&self, keys: &[u32]) {
        for &key in keys {
            prefetch(&self.cells, key as usize & (self.cells.len() - 1));
        }
    }

    #[inline(always)]
    fn weigh(&self, keys: impl IntoIterator<Item = u32>) -> f32 {
        let last = self.cells.len() - 1;
        let weights = keys
            .into_iter()
            .map(|key| self.cells[key as usize & last][0]);
        let weighted = weights
            .enumerate()
            .map(|(at, weight)| weight * self.factors[at]);
        weighted.sum()
    }
}
