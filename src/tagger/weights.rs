//! Tables of weights. A feature's key picks its slot, with no regard to collisions.

use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use super::inventory::{CASES, Inventory, TagId};
use super::lattice::potential;
use super::templates::{Keys, Stage, Weighed};
use crate::prefetch::prefetch;

/// What one step of a stored weight is worth.
const STEP: f32 = 1.0 / 32.0;
/// Tags are numbered by frequency, and nearly all edges join two of the first so many.
const COMMON_TAGS: usize = 512;
/// Room for all cases, in a length that suits vector instructions.
const CASE_ROW: usize = CASES.next_power_of_two();

/// Weights as a model stores them, or as training changes them.
pub(super) trait Weights {
    /// The sum of the weights with these keys.
    fn weigh(&self, keys: impl IntoIterator<Item = u32>) -> f32;

    /// Scores the readings of the word that the keys are turned to.
    #[inline(always)]
    fn scorer(&self, stage: &Stage, keys: &Keys) -> impl Fn(&Weighed) -> f32 {
        move |reading| self.weigh(keys.of(stage, reading))
    }

    /// Starts to load the weights near these keys, which will be asked for soon.
    fn prefetch(&self, keys: &[u32]);

    /// The potential of one tag following another.
    #[inline(always)]
    fn edge(&self, inventory: &Inventory, from: TagId, to: TagId) -> f32 {
        potential(self.weigh(inventory.get(from).pair(inventory.get(to))))
    }
}

/// Trained weights, with a byte for each. Their number is a power of two.
pub(super) struct Packed(Box<[i8]>);

impl Packed {
    pub(super) fn from_weights(weights: impl Iterator<Item = f32>) -> Self {
        Self(
            weights
                .map(|weight| (weight / STEP).round() as i8)
                .collect(),
        )
    }

    pub(super) fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let fits = bytes.len().is_power_of_two();
        fits.then(|| Self(bytemuck::cast_slice(bytes).into()))
    }

    pub(super) fn as_bytes(&self) -> &[u8] {
        bytemuck::cast_slice(&self.0[..])
    }

    /// The sum of the weights with these keys, in steps. A loop is inlined, where `sum` is not.
    #[inline(always)]
    fn steps(&self, keys: impl Iterator<Item = u32>) -> i32 {
        let last = self.0.len() - 1;
        let table = &self.0[..=last];
        let mut sum = 0;
        for key in keys {
            sum += i32::from(table[key as usize & last]);
        }
        sum
    }

    /// The weights of this key and the next ones, which wrap round at the table's end.
    #[inline(always)]
    fn row(&self, key: u32) -> [i8; CASE_ROW] {
        let last = self.0.len() - 1;
        let start = key as usize & last;
        match self.0[start..].first_chunk() {
            Some(row) => *row,
            None => std::array::from_fn(|at| self.0[(start + at) & last]),
        }
    }
}

impl Weights for Packed {
    #[inline(always)]
    fn prefetch(&self, keys: &[u32]) {
        for &key in keys {
            prefetch(&self.0, key as usize & (self.0.len() - 1));
        }
    }

    #[inline(always)]
    fn weigh(&self, keys: impl IntoIterator<Item = u32>) -> f32 {
        self.steps(keys.into_iter()) as f32 * STEP
    }

    /// The weights of a context's cases lie in a row, so all cases are added up at once.
    #[inline(always)]
    fn scorer(&self, stage: &Stage, keys: &Keys) -> impl Fn(&Weighed) -> f32 {
        let mut by_case = [0; CASE_ROW];
        for &context in keys.of_cases(stage) {
            for (sum, weight) in by_case.iter_mut().zip(self.row(context)) {
                *sum += i16::from(weight);
            }
        }
        move |reading| {
            let (plain, agreements) = keys.beyond_case(stage, reading);
            let of_case = i32::from(by_case[reading.case as usize]);
            (of_case + self.steps(plain) + self.steps(agreements)) as f32 * STEP
        }
    }
}

/// Trained weights that remember the edges between common tags.
pub(super) struct WithEdges {
    pub(super) table: Packed,
    /// The bits of each potential, or zero until some thread has worked it out.
    edges: Vec<AtomicU32>,
}

impl WithEdges {
    pub(super) fn new(table: Packed) -> Self {
        let blanks = std::iter::repeat_with(AtomicU32::default);
        Self {
            table,
            edges: blanks.take(COMMON_TAGS * COMMON_TAGS).collect(),
        }
    }

    #[cold]
    fn work_out_edge(&self, inventory: &Inventory, from: TagId, to: TagId) -> f32 {
        self.table.edge(inventory, from, to)
    }
}

impl Weights for WithEdges {
    #[inline(always)]
    fn prefetch(&self, keys: &[u32]) {
        self.table.prefetch(keys);
    }

    #[inline(always)]
    fn weigh(&self, keys: impl IntoIterator<Item = u32>) -> f32 {
        self.table.weigh(keys)
    }

    #[inline(always)]
    fn scorer(&self, stage: &Stage, keys: &Keys) -> impl Fn(&Weighed) -> f32 {
        self.table.scorer(stage, keys)
    }

    #[inline(always)]
    fn edge(&self, inventory: &Inventory, from: TagId, to: TagId) -> f32 {
        if usize::from(from.max(to)) >= COMMON_TAGS {
            return self.work_out_edge(inventory, from, to);
        }
        let remembered = &self.edges[usize::from(to) * COMMON_TAGS + usize::from(from)];
        let mut bits = remembered.load(Relaxed);
        if bits == 0 {
            bits = self.work_out_edge(inventory, from, to).to_bits();
            remembered.store(bits, Relaxed);
        }
        f32::from_bits(bits)
    }
}
